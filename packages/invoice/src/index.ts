export { readFacturX } from "./factur-x/read-factur-x.js";
export { makeInvoice } from "./make-invoice.js";
export type { Invoice, InvoiceTotals } from "./model.js";
export { NUMBER_FIELDS } from "./read/schema.js";
