import type { Encryption } from "@fulgur/engine";
import { expect, test } from "vitest";
import { fulgur } from "../support/command.js";
import { openInPdfJs, textInPdfJs } from "../support/pdf-js.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { print } from "../support/print.js";
import { type ReadPdf, readPdf } from "../support/read-pdf.js";

const SECRET = `<html lang="en"><title>Secret title</title><h1>Secret heading</h1><a href="https://secret.test/">link</a>`;

const encrypt = (encryption: Encryption) => print(SECRET, { encryption });
const report = (pdf: ReadPdf, password: string) =>
  String(pdf.run("qpdf", `--password=${password}`, "--show-encryption", "FILE"));

test("either password opens the file in every reader, and no other does", async () => {
  const pdf = await encrypt({ userPassword: "grüß (1)", ownerPassword: "owner" });
  expect(report(pdf, "grüß (1)")).toMatch(/R = 6.*is user password.*AESv3/s);
  expect(report(pdf, "owner")).toContain("is owner password");
  pdf.run("qpdf", "--password=owner", "--check", "FILE");
  expect(String(pdf.run("pdftotext", "-opw", "owner", "FILE", "-"))).toContain("Secret heading");
  expect(String(pdf.run("mutool", "draw", "-p", "grüß (1)", "-F", "txt", "FILE"))).toContain("Secret heading");
  expect(await textInPdfJs(await openInPdfJs(pdf, "grüß (1)"))).toContain("Secret heading");
  await expect(openInPdfJs(pdf, "wrong")).rejects.toThrow(/password/i);
  expect(() => pdf.text).toThrow(/password/i);
});

test("titles, links, bookmarks, tags and attachments are hidden too, and come back", async () => {
  const attachments = [{ name: "secret.txt", data: "Secret data" }];
  const pdf = await print(SECRET, { pdfUa: true, attachments, encryption: { userPassword: "user" } });
  expect(Buffer.from(pdf.bytes).toString("latin1")).not.toMatch(/secret/i);
  const document = await openInPdfJs(pdf, "user");
  expect((await document.getMetadata()).info).toMatchObject({ Title: "Secret title" });
  expect(await document.getOutline()).toMatchObject([{ title: "Secret heading" }]);
  expect(await (await document.getPage(1)).getAnnotations()).toMatchObject([{ url: "https://secret.test/" }]);
  expect(String(Buffer.from((await document.getAttachments())["secret.txt"].content))).toBe("Secret data");
  expect(new PdfObjects(pdf, "--password=user").xmp).toContain("Secret title");
});

test("with only an owner's password, anyone can read the file", async () => {
  const pdf = await encrypt({ ownerPassword: "owner" });
  expect(pdf.text).toContain("Secret heading");
  expect(report(pdf, "")).not.toMatch(/not allowed|is owner password/);
});

test.each([
  [{ printing: false }, ["print low resolution", "print high resolution"]],
  [{ printing: "lowResolution" }, ["print high resolution"]],
  [{ copying: false }, ["extract for any purpose"]],
  [{ modifying: false }, ["modify other"]],
  [{ annotating: false }, ["modify annotations"]],
  [{ fillingForms: false }, ["modify forms"]],
  [{ documentAssembly: false }, ["modify document assembly"]],
  [{ contentAccessibility: false }, ["extract for accessibility"]],
] as const)("the permissions %o hold for the user", async (permissions, denied) => {
  const shown = report(await encrypt({ userPassword: "user", permissions }), "user");
  expect(shown.match(/^(?!modify anything).*(?=: not allowed)/gm)).toEqual(denied);
  expect(shown).not.toContain("is owner password");
});

test.each(["hunter2\u0007", "hunter2".repeat(20)])(
  "a password that PDF cannot take is refused, unnamed",
  async (userPassword) => {
    const error = await encrypt({ userPassword }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "invalid-option", message: expect.stringContaining("userPassword") });
    expect(`${error.stack} ${error.cause}`).not.toContain("hunter2");
  },
);

test("the command takes passwords from the environment", () => {
  const env = { FULGUR_PASSWORD: "user", FULGUR_OWNER_PASSWORD: "owner" };
  const pdf = readPdf(fulgur(["render", "--stdin", "-o", "-"], { input: SECRET, env }).stdout);
  expect(report(pdf, "user")).toContain("is user password");
  expect(report(pdf, "owner")).toContain("is owner password");
});
