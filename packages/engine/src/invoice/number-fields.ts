/** The dotted paths of an invoice that hold numbers, such as `lines.price`, for a reader of CSV. */
export async function invoiceNumberFields(): Promise<readonly string[]> {
  return (await import("@fulgur/invoice")).NUMBER_FIELDS;
}
