import { FulgurError, type Options, render, type Source } from "@fulgur/engine";
import { expect } from "vitest";
import { png } from "../support/images/png.js";
import { readPdf } from "../support/read-pdf.js";

const DOT = png({ width: 3, height: 2, colorType: 0, depth: 8, pixel: () => [90] });
/** A render that would not end runs into one of these. */
const LIMITS = { timeoutMs: 20_000, maxPages: 1000 };

/** Resolves to the error, if the render was refused for a reason that it names. Any other failure is thrown. */
export async function printOrRefuse(source: Source, options: Options = {}): Promise<FulgurError | undefined> {
  try {
    const { pdf } = await render(source, {
      systemFonts: "never",
      images: { "dot.png": DOT },
      limits: LIMITS,
      ...options,
    });
    // qpdf fails on a fault in the structure, and unpacks the streams, in which it takes any word for an operator.
    const unpacked = readPdf(pdf).run("qpdf", "--qdf", "FILE", "-").toString("latin1");
    expect(/.*(?<=[\s[-])(NaN|Infinity|undefined|[\d.]+e[+-]\d+)[ \]].*/.exec(unpacked)?.[0]).toBeUndefined();
    return undefined;
  } catch (error) {
    const isNamed = error instanceof FulgurError && error.code !== "timeout" && !(error.cause instanceof RangeError);
    if (isNamed) return error;
    throw error;
  }
}
