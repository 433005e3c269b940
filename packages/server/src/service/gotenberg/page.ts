import type { Options } from "@fulgur/api";
import { badForm, type Form } from "./form.js";

const DEFAULT_MARGIN = "0.39in";

export interface PageSetup {
  readonly options: Options;
  /** An `@page` rule to go before the document's own, for what those may override. */
  readonly fallbackRule: string;
}

/**
 * The fields beat `@page`, unless `preferCssPageSize` is set. With `marginsYield`, a margin that has no field is left
 * to `@page` even without it, as Chromium does.
 */
export function pageSetupOf(form: Form, marginsYield: boolean): PageSetup {
  const paper = [form.inches("paperWidth") ?? "8.5in", form.inches("paperHeight") ?? "11in"];
  const [width, height] = form.boolean("landscape") ? paper.toReversed() : paper;
  const sides = {
    top: form.inches("marginTop"),
    right: form.inches("marginRight"),
    bottom: form.inches("marginBottom"),
    left: form.inches("marginLeft"),
  };
  const margins = Object.values(sides)
    .map((side) => side ?? DEFAULT_MARGIN)
    .join(" ");
  const prefersCss = form.boolean("preferCssPageSize") ?? false;
  const isSinglePage = form.boolean("singlePage") ?? false;
  const printBackground = form.boolean("printBackground") ?? false;
  if (form.boolean("omitBackground") && !printBackground)
    throw badForm("omitBackground requires printBackground set to true.");

  const fixedSize = prefersCss ? undefined : `${width} ${height}`;
  const fixedMargins = marginsYield ? sides : margins;
  return {
    fallbackRule: `@page { size: ${width} ${height}; margin: ${margins} }`,
    options: {
      pageSize: isSinglePage ? `${width} auto` : fixedSize,
      margin: prefersCss ? undefined : fixedMargins,
      pageRanges: isSinglePage ? undefined : form.text("nativePageRanges"),
      scale: form.number("scale"),
      media: form.choice("emulatedMediaType", { print: "print", screen: "screen" } as const),
      printBackground,
    },
  };
}
