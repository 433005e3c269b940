// An object's flags as the engine's options.
import { parse } from "node:path";
import type { Options } from "@fulgur/api";
import { InputReader, type PartSettings } from "@fulgur/engine";
import { pathOf } from "./inputs.js";
import type { Log } from "./log.js";
import type { Settings } from "./settings.js";

/** With smart shrinking, wkhtmltopdf lays a page out 1.25 times as wide as it is printed. */
const SMART_SCALE = 1 / 1.25;
const [LEAST_SCALE, GREATEST_SCALE] = [0.1, 2];

function scaleOf(settings: Settings, isSmart: boolean, log: Log): number {
  const wanted = (settings.number("zoom", 0) ?? 1) * (isSmart ? SMART_SCALE : 1);
  const scale = Math.min(GREATEST_SCALE, Math.max(LEAST_SCALE, wanted));
  if (scale !== wanted) log.lacks(`--zoom is out of range, so the page is printed at ${scale} times its CSS size.`);
  return scale;
}

/** A layer ranks as a user's sheet does: below the document's own rules, and above them where both are important. */
function userStyleSheet(settings: Settings): string | undefined {
  const file = settings.text("user-style-sheet");
  if (file === undefined) return undefined;
  const reader = new InputReader({ encoding: settings.text("encoding") });
  return `@layer {\n${reader.text(reader.bytes(pathOf(file), "the style sheet"), file, "css")}\n}`;
}

/** What holds for an object's document, and for its header and footer pages too. */
export interface PageOptions {
  readonly options: Options;
  readonly access: PartSettings;
}

export function pageOptionsOf(settings: Settings, log: Log): PageOptions {
  const isSmart = !settings.prefers("disable-smart-shrinking", "enable-smart-shrinking");
  const readsAll = settings.prefers("enable-local-file-access", "disable-local-file-access");
  return {
    options: {
      scale: scaleOf(settings, isSmart, log),
      shrinkToFit: isSmart,
      media: settings.prefers("print-media-type", "no-print-media-type") ? "print" : "screen",
      printBackground: !settings.prefers("no-background", "background"),
      encoding: settings.text("encoding"),
      css: userStyleSheet(settings),
      // The first root is what standard input's references start from.
      root: readsAll ? [process.cwd(), parse(process.cwd()).root] : [],
      allowHosts: "*",
      systemFonts: "always",
    },
    access: {
      readable: settings.all("allow").flatMap(([path]) => (path ? pathOf(path) : [])),
      skipsImages: settings.prefers("no-images", "images"),
    },
  };
}
