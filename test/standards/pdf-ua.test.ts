// Each test names its clause of ISO 14289-1.
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { isDictionary, PdfObjects, type PdfValue } from "../support/pdf-objects.js";
import { print } from "../support/print.js";
import type { ReadPdf } from "../support/read-pdf.js";
import { RED_PICTURE, SAMPLE, SAMPLE_OPTIONS } from "./sample.js";

const EFFECTS = `<p style="opacity: .5; rotate: 2deg">Faint <b style="opacity: .5">fainter</b></p>
  <div style="overflow: hidden; border-radius: 4px; box-shadow: 0 0 4px"><s>Clipped</s></div><h6>Deep</h6>`;

const ALLOWED_KIDS: Record<string, RegExp> = {
  Table: /^(Caption )?(THead )?(TBody )+(TFoot )?$/,
  THead: /^(TR )+$/,
  TBody: /^(TR )+$/,
  TR: /^(T[HD] )+$/,
  L: /^(LI )+$/,
  LI: /^(Lbl )?(LBody )*$/,
};

/** The operators of a content stream, with the operands before each. */
function operationsIn(content: string): { operator: string; operands: string }[] {
  const withoutStrings = content.replace(/\((?:\\.|[^\\)])*\)/gs, " ");
  const operations = withoutStrings.matchAll(/(.*?)(?<![/\w])([a-zA-Z]+\*?)(?=[\s/[<]|$)/gs);
  return [...operations].map(([, operands, operator]) => ({ operator, operands }));
}

describe.each([undefined, "2a", "3b"] as const)("PDF/UA-1 with pdfA %s", (pdfA) => {
  let pdf: ReadPdf;
  let objects: PdfObjects;
  const withRole = (role: string) => objects.structure.filter((element) => element.role === role);
  const parentOf = (key: PdfValue | undefined) => {
    const numbers = objects.list(objects.get(objects.catalog, "StructTreeRoot", "ParentTree"), "Nums");
    return numbers[numbers.findIndex((each, index) => index % 2 === 0 && each === key) + 1];
  };

  // Not `beforeAll`, in which a missing reader could not skip the tests.
  beforeEach(async () => {
    const footer = { html: '<a href="https://example.com/imprint">Imprint</a>' };
    pdf ??= await print(SAMPLE + EFFECTS, { ...SAMPLE_OPTIONS, pdfUa: true, pdfA, footer });
    objects ??= new PdfObjects(pdf);
  });

  test("5: the metadata claims part 1", () => {
    pdf.check();
    expect(objects.xmp).toContain("<pdfuaid:part>1</pdfuaid:part>");
  });

  test("7.1: the file is marked, and shows its title", () => {
    expect(objects.catalog).toMatchObject({
      "/MarkInfo": { "/Marked": true },
      "/ViewerPreferences": { "/DisplayDocTitle": true },
    });
    expect(objects.xmp).toMatch(/<dc:title>.*Łódź/);
  });

  test("7.1: all that is painted is either tagged or an artifact, and marks nest with graphics states", () => {
    const checkStream = (owner: PdfValue, content: string) => {
      const open: string[] = [];
      for (const { operator, operands } of operationsIn(content)) {
        const isMarked = open.some((each) => /Artifact|MCID/.test(each));
        if (/Artifact|MCID/.test(operands)) expect(isMarked, operands).toBe(false);
        if (/^(q|BT|BMC|BDC)$/.test(operator)) open.push(operands + operator);
        else if (operator === "Q") expect(open.pop()).toMatch(/q$/);
        else if (operator === "ET") expect(open.pop()).toMatch(/BT$/);
        else if (operator === "EMC") expect(open.pop()).toMatch(/B[MD]C$/);
        else if (operator === "Do" && !isMarked) {
          const form = objects.dictionary(owner, "Resources", "XObject")[operands.trim()];
          expect(objects.get(form, "Subtype")).toBe("/Form");
          checkStream(form, objects.stream(form).toString("latin1"));
        } else if (/^(f\*?|S|sh|Tj|TJ)$/.test(operator)) expect(isMarked, operands + operator).toBe(true);
      }
      expect(open).toEqual([]);
    };
    for (const page of objects.pages) checkStream(page, objects.contentOf(page));
  });

  test("7.1: every mark belongs to one element, and the parent tree leads back to it", () => {
    const marks = objects.withEntry("StructParents").flatMap((owner) => {
      const isPage = objects.get(owner, "Type") === "/Page";
      const content = isPage ? objects.contentOf(owner) : objects.stream(owner).toString("latin1");
      const parents = objects.get(parentOf(objects.get(owner, "StructParents"))) as string[];
      return [...content.matchAll(/MCID (\d+)/g)].map(([, id]) => `${parents[Number(id)]} has ${id} in ${owner}`);
    });
    const claims = objects.structure.flatMap(({ ref, entries }) =>
      objects.list(ref, "K").flatMap((kid) => {
        if (typeof kid === "number") return `${ref} has ${kid} in ${entries["/Pg"]}`;
        if (!isDictionary(kid) || kid["/Type"] !== "/MCR") return [];
        return `${ref} has ${kid["/MCID"]} in ${kid["/Stm"] ?? kid["/Pg"]}`;
      }),
    );
    expect(marks.length).toBeGreaterThan(100);
    expect(claims.sort()).toEqual(marks.sort());
    for (const { entries, parent } of objects.structure.slice(1)) expect(entries["/P"]).toBe(parent?.ref);
  });

  test("7.2: the language is given", () => {
    expect(objects.catalog["/Lang"]).toMatch(/^u:en-GB$/i);
  });

  test("7.3: figures have alternative text", () => {
    expect(withRole("Figure").map(({ entries }) => entries["/Alt"])).toEqual(["u:A red square", "u:A dot"]);
  });

  test("7.4.2: headings start at the first level and skip none", () => {
    const headings = objects.structure.filter(({ role }) => /^H\d$/.test(role));
    expect(headings.map(({ role }) => role)).toEqual(["H1", "H2", "H3"]);
  });

  test("7.5 and 7.6: tables and lists hold only their own parts, rows are equally wide, and headers have a scope", () => {
    for (const { role, children } of objects.structure.filter((each) => each.role in ALLOWED_KIDS)) {
      expect(children.map((child) => `${child.role} `).join("")).toMatch(ALLOWED_KIDS[role]);
    }
    expect(new Set(withRole("TR").map(({ children }) => children.length))).toEqual(new Set([2]));
    expect(new Set(withRole("TH").map(({ ref }) => objects.get(ref, "A", "Scope")))).toEqual(
      new Set(["/Column", "/Row"]),
    );
  });

  test("7.9: a note has an ID, by which it is found", () => {
    const [{ ref, entries }] = withRole("Note");
    expect(objects.get(objects.catalog, "StructTreeRoot", "IDTree", "Names")).toEqual([entries["/ID"], ref]);
  });

  test("7.17: there are bookmarks", () => {
    expect(pdf.bookmarks).toMatchObject([{ title: "Report" }]);
  });

  test("7.18: every link is described and lies in a Link, and pages order links by structure", () => {
    const links = objects.withEntry("Subtype", "/Link");
    expect(new Set(links.map((link) => objects.get(link, "Contents")))).toEqual(
      new Set(["u:the site", "u:the costs", "u:Imprint"]),
    );
    for (const link of links) {
      const holder = parentOf(objects.get(link, "StructParent"));
      expect(objects.get(holder, "S")).toBe("/Link");
      expect(objects.list(holder, "K")).toContainEqual(expect.objectContaining({ "/Type": "/OBJR", "/Obj": link }));
    }
    for (const page of objects.pages) expect(objects.get(page, "Tabs")).toBe("/S");
  });

  test("7.21: fonts are embedded and map to Unicode", () => {
    const rows = String(pdf.run("pdffonts", "FILE")).trim().split("\n").slice(2);
    expect(rows.length).toBeGreaterThan(2);
    for (const row of rows) expect(row).toMatch(/yes yes yes/);
  });
});

describe("PDF/UA-1 refuses", () => {
  const refusal = (message: RegExp) => ({ code: "conformance", message: expect.stringMatching(message) });
  const HEAD = '<!doctype html><html lang="en"><title>T</title>';

  test.each([
    ["7.1: no title", '<html lang="en"><p>a', /<title>/],
    ["7.2: no language", "<title>T</title><p>a", /<html> a lang/],
    ["7.2: a language that is no tag", '<html lang="British English"><title>T</title><p>a', /valid language/],
    ["7.3: a drawing without a name", `${HEAD}<svg id="chart"><rect width="5" height="5"/></svg>`, /<svg id="chart">/],
    ["7.21.8: a missing glyph", `${HEAD}<p>漢`, /漢|U\+6F22/],
  ])("%s", async (_clause, html, message) => {
    await expect(print(html, { pdfUa: true })).rejects.toMatchObject(refusal(message));
  });

  test("7.3: an image without alternative text, and says where it is", async () => {
    const folder = scratchFolder({
      "a.png": RED_PICTURE,
      "page.html": `${HEAD}\n<img src="a.png" alt="">\n<img src="a.png">`,
    });
    await expect(print({ file: join(folder, "page.html") }, { pdfUa: true })).rejects.toMatchObject(
      refusal(/<img src="a.png"> on line 3 of .*page\.html/),
    );
  });

  test.each([{ tagged: false }, { bookmarks: false }])("to go with %o", async (option) => {
    await expect(print(`${HEAD}<p>a`, { pdfUa: true, ...option })).rejects.toMatchObject({ code: "invalid-option" });
  });
});
