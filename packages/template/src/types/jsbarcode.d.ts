declare module "jsbarcode/bin/barcodes/index.js" {
  type Encoder = new (
    text: string,
    options: { flat: true },
  ) => { valid(): boolean; encode(): { /** One "1" or "0" for each module. */ data: string } };

  const encoders: Record<"CODE128" | "EAN13" | "CODE39", Encoder>;
  export default encoders;
}
