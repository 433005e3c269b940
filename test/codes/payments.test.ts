import { join } from "node:path";
import { Cell } from "@fulgur/template";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { print, printWithWarnings } from "../support/print.js";
import { runProgram } from "../support/programs.js";
import { SCAN_DPI, scan, scanTexts } from "../support/scan.js";

const SMALL = { pageSize: "A6", margin: 10 } as const;
const PX_PER_MM = 96 / 25.4;

async function linesOf(template: string, data: object = {}): Promise<string[]> {
  const codes = await scan(await print({ template, data }, SMALL));
  expect(codes).toMatchObject([{ format: "QRCode", ecLevel: "M" }]);
  return new TextDecoder("utf-8", { fatal: true }).decode(codes[0].bytes).split("\n");
}

async function warningsOf(template: string, data: object = {}): Promise<string[]> {
  const { warnings } = await printWithWarnings({ template, data });
  return warnings.map(({ message }) => message);
}

describe("epcqr", () => {
  const PAYMENT = { iban: "NL91 ABNA 0417 1643 00", name: "Müller & Søn" };
  const START = ["BCD", "002", "1", "SCT", "", "Müller & Søn", "NL91ABNA0417164300"];

  test("puts each field on its line", async () => {
    const payment = { ...PAYMENT, bic: "abnanl2a", amount: 12.3, purpose: "GDDS", information: "Thank you" };
    expect(await linesOf("{{ payment | epcqr(reference='rf18 5390 0754 7034') }}", { payment })).toEqual([
      ...["BCD", "002", "1", "SCT", "ABNANL2A", "Müller & Søn", "NL91ABNA0417164300"],
      ...["EUR12.30", "GDDS", "RF18539007547034", "", "Thank you"],
    ]);
  });

  test.each([
    ["{{ iban | epcqr(name=name) }}", []],
    ["{{ { iban: iban, name: name, amount: 0.1 + 0.2, text: '007' } | epcqr }}", ["EUR0.30", "", "", "007"]],
    ["{% set who %}{{ name }}{% endset %}{{ iban | epcqr(who, '999999999.99') }}", ["EUR999999999.99"]],
    ["{{ iban | epcqr(name, 1 / 3 * 3, '+++090/9337/55493+++') }}", ["EUR1.00", "", "+++090/9337/55493+++"]],
  ])("%s ends with its last field", async (template, rest) => {
    expect(await linesOf(template, PAYMENT)).toEqual([...START, ...rest]);
  });

  test("takes a spreadsheet's amount by its meaning, and its text as typed", async () => {
    const data = { ...PAYMENT, amount: new Cell("1.234,50 €", 1234.5), text: new Cell("12,50", 12.5) };
    const lines = await linesOf("{{ iban | epcqr(name, amount, text=text) }}", data);
    expect(lines).toEqual([...START, "EUR1234.50", "", "", "12,50"]);
  });

  test.each([
    [{ iban: null }, "iban is needed"],
    [{ iban: "" }, "iban is needed"],
    [{ iban: "NL91ABNA0417164301" }, "has wrong check digits"],
    [{ iban: "NL91ABNA041716430" }, "has 17 characters, and one of NL has 18"],
    [{ iban: "SA0380000000608010167519" }, "not of a country in SEPA"],
    [{ iban: "GB29NWBK60161331926819" }, "bic is needed"],
    [{ iban: "CH4431999123000889012", bic: "POFICHBEXXX" }, "iban is a QR-IBAN"],
    [{ bic: "ABNANL2" }, "bic must be 8 or 11"],
    [{ name: " " }, "name is needed"],
    [{ name: "A\nDE89370400440532013000" }, "name must be one line"],
    [{ name: "A\u2028B" }, "(U+2028)"],
    [{ name: "a".repeat(71) }, "name has 71 characters, and may have 70"],
    [{ name: { first: "A" } }, "name must be text, not a mapping"],
    [{ amount: 1.005 }, "amount 1.005 has more than two decimals"],
    [{ amount: 0 }, "amount must be from 0.01"],
    [{ amount: -5 }, "amount must be from 0.01"],
    [{ amount: 1e9 }, "to 999999999.99"],
    [{ amount: "1,234" }, 'amount "1,234" is not a number'],
    [{ amount: true }, "amount true is not a number"],
    [{ amount: Number.NaN }, "amount NaN is not a number"],
    [{ currency: "USD" }, "currency must be EUR"],
    [{ purpose: "Invoice 7" }, "purpose must be a code"],
    [{ reference: "RF19539007547034" }, "has wrong check digits"],
    [{ reference: "RF-2026-1" }, "ISO 11649"],
    [{ reference: "+++090/9337/55494+++" }, "has wrong check digits"],
    [{ reference: "Nº 7" }, "reference may have only"],
    [{ reference: 2 ** 70 }, "may have lost digits"],
    [{ reference: "RF18539007547034", text: "Hello" }, "a reference or a text, not both"],
    [{ text: "a".repeat(141) }, "text has 141 characters"],
    [{ text: "€".repeat(100) }, "may have 331"],
  ])("refuses %j", async (change, message) => {
    const data = { payment: { ...PAYMENT, ...change } };
    await expect(print({ template: "{{ payment | epcqr }}", data })).rejects.toThrow(message);
  });

  test.each([
    ["{ iban: iban, name: name, ammount: 5 } | epcqr", 'no field "ammount"'],
    ["iban | epcqr(name=name, ammount=5)", 'no argument "ammount"'],
    ["{ iban: iban, name: name, amount: totl } | epcqr", "is not defined"],
    ["iban | epcqr(name=name, amount=totl)", "is not defined"],
    ["iban | epcqr(name, totl)", "is not defined"],
    ["iban | epcqr(name, totl * 2)", "is not defined"],
  ])("%s does not leave the amount open in silence", async (expression, message) => {
    expect(await warningsOf(`Pay {{ ${expression} }}`, PAYMENT)).toEqual([expect.stringContaining(message)]);
  });
});

describe("swissqr", () => {
  const CREDITOR = { name: "Rüegg AG", street: "Weg", buildingNumber: 7, postcode: "8707", city: "Au", country: "CH" };
  const DEBTOR = { name: "Ștefan Œil", postcode: "01067", city: "Dresden", country: "de" };
  const BILL = {
    iban: "CH44 3199 9123 0008 8901 2",
    creditor: CREDITOR,
    reference: "21 00000 00003 13947 14300 09017",
  };
  const PLAIN_IBAN = "CH5800791123000889012";
  const NOBODY = Array(7).fill("");
  const billLines = (change: object) => linesOf("{{ bill | swissqr }}", { bill: { ...BILL, ...change } });

  test("puts each field on its line", async () => {
    const rest = { text: "5 €", billing: "//S1/10/1234", alternatives: ["eBill/B/a@example.com"] };
    expect(await billLines({ amount: "1949.7", debtor: DEBTOR, ...rest })).toEqual([
      ...["SPC", "0200", "1", "CH4431999123000889012", "S", "Rüegg AG", "Weg", "7", "8707", "Au", "CH", ...NOBODY],
      ...["1949.70", "CHF", "S", "Ștefan Œil", "", "", "01067", "Dresden", "DE"],
      ...["QRR", "210000000003139471430009017", "5 €", "EPD", "//S1/10/1234", "eBill/B/a@example.com"],
    ]);
  });

  test.each([
    ["reference='RF18 5390 0754 7034', currency='EUR'", ["", "EUR", ...NOBODY, "SCOR", "RF18539007547034", "", "EPD"]],
    ["amount=0, text='DO NOT USE FOR PAYMENT'", ["0.00", "CHF", ...NOBODY, "NON", "", "DO NOT USE FOR PAYMENT", "EPD"]],
    ["text='u\u0308'", ["", "CHF", ...NOBODY, "NON", "", "ü", "EPD"]],
  ])("takes a plain IBAN with %s", async (named, end) => {
    const data = { iban: PLAIN_IBAN, seller: { ...CREDITOR, vatId: "CHE-1" } };
    expect((await linesOf(`{{ iban | swissqr(creditor=seller, ${named}) }}`, data)).slice(18)).toEqual(end);
  });

  test("a bill of the usual size is read by ZBar too, which needs every alignment pattern", async () => {
    const pdf = await print({ template: "{{ bill | swissqr }}", data: { bill: { ...BILL, debtor: DEBTOR } } }, SMALL);
    const folder = scratchFolder({ "page.png": pdf.run("pdftoppm", "-png", "-r", "200", "FILE") });
    const reading = runProgram("zbarimg", ["-q", "--oneshot", "-Sbinary", join(folder, "page.png")]);
    expect(String(reading)).toContain("Ștefan Œil");
  });

  const long = (length: number) => "x".repeat(length);
  const LONGEST = { name: long(70), street: long(70), buildingNumber: long(16), postcode: long(16), city: long(35) };
  const FULL = { ...LONGEST, country: "CH" };

  test.each([
    ["least", { iban: PLAIN_IBAN, reference: null, creditor: { name: "A", postcode: "1", city: "B", country: "CH" } }],
    ["most", { creditor: FULL, debtor: FULL, text: long(140), alternatives: [long(100), long(100)] }],
  ])("with the %s data it is 46 mm wide, and is read through its cross", async (_name, change) => {
    const pdf = await print({ template: "{{ bill | swissqr }}", data: { bill: { ...BILL, ...change } } }, SMALL);
    expect(await scanTexts(pdf)).toEqual([expect.stringMatching(/^SPC\n.*\nEPD/s)]);
    const scale = SCAN_DPI / 96;
    const picture = pdf.picture(1, scale);
    const { x, y, width, height } = picture.boundsOf() ?? expect.unreachable();
    const dotsPerMm = scale * PX_PER_MM;
    expect([width / dotsPerMm, height / dotsPerMm]).toEqual([expect.closeTo(46, 0), expect.closeTo(46, 0)]);
    const shadeAt = ([right, down]: number[]) =>
      picture.at(Math.round(x + (23 + right) * dotsPerMm), Math.round(y + (23 + down) * dotsPerMm))[0];
    const white = [0, 1.6, -1.6, 3.25, -3.25].flatMap((offset) => [
      [offset, 0],
      [0, offset],
    ]);
    const black = [1.2, -1.2, 2.7, -2.7].flatMap((offset) => [
      [offset, offset],
      [offset, -offset],
    ]);
    expect(white.map(shadeAt)).toEqual(white.map(() => 255));
    expect(black.map(shadeAt)).toEqual(black.map(() => 0));
  });

  test.each([
    [{ iban: "CH4431999123000889013" }, "has wrong check digits"],
    [{ iban: "NL91ABNA0417164300" }, "iban must be of CH or LI"],
    [{ reference: null }, "reference must be a QR reference of 27 digits"],
    [{ reference: "RF18539007547034" }, "as the iban is a QR-IBAN"],
    [{ reference: "0".repeat(27) }, "reference must be a QR reference"],
    [{ reference: "210000000003139471430009018" }, "has a wrong check digit"],
    [{ reference: 2.1e26 }, "may have lost digits"],
    [{ iban: PLAIN_IBAN }, "needs a QR-IBAN"],
    [{ iban: PLAIN_IBAN, reference: "2026-1" }, "ISO 11649"],
    [{ iban: PLAIN_IBAN, reference: "RF19539007547034" }, "has wrong check digits"],
    [{ currency: "USD" }, "currency must be CHF or EUR"],
    [{ amount: 0 }, "amount must be from 0.01"],
    [{ amount: 9.999 }, "more than two decimals"],
    [{ creditor: "Rüegg AG" }, "creditor must be a mapping with name"],
    [{ creditor: { ...CREDITOR, city: "" } }, "creditor.city is needed"],
    [{ creditor: { ...CREDITOR, street: "c/o A\r\nWeg" } }, "creditor.street must be one line"],
    [{ creditor: { ...CREDITOR, postcode: "CH-8707" } }, "creditor.postcode must be without its country"],
    [{ debtor: { ...DEBTOR, name: "L’Atelier" } }, 'debtor.name has "’" (U+2019)'],
    [{ debtor: { ...DEBTOR, city: long(36) } }, "debtor.city has 36 characters"],
    [{ debtor: { ...DEBTOR, country: "UK" } }, "debtor.country must be a code"],
    [{ text: long(130), billing: "//S1/10/1234" }, "142 characters together"],
    [{ billing: "Hello" }, "billing must begin"],
    [{ alternatives: ["a", "b", "c"] }, "alternatives has 3 items"],
    [{ alternatives: ["a\nb"] }, "alternatives.0 must be one line"],
    [{ creditor: FULL, debtor: FULL, text: "€".repeat(140), alternatives: [long(100)] }, "may have 997"],
  ])("refuses %j", async (change, message) => {
    const data = { bill: { ...BILL, ...change } };
    await expect(print({ template: "{{ bill | swissqr }}", data })).rejects.toThrow(message);
  });

  test.each([{ address: "Weg 7" }, { street: "Weg", houseNumber: "7" }])(
    "%j is not left out in silence",
    async (part) => {
      const warnings = await warningsOf("{{ bill | swissqr }}", { bill: { ...BILL, debtor: { ...DEBTOR, ...part } } });
      expect(warnings).toEqual([expect.stringContaining(`The debtor has no field "${Object.keys(part).at(-1)}"`)]);
    },
  );
});
