// Copies the default fonts, with their licences, beside the bundle.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";

const { resolve } = createRequire(import.meta.url);
const LICENCES = {
  Arimo: "@expo-google-fonts/arimo/LICENSE_FONT",
  Tinos: "@expo-google-fonts/tinos/LICENSE_FONT",
  Cousine: "@expo-google-fonts/cousine/LICENSE_FONT",
  DejaVuSans: "dejavu-fonts-ttf/LICENSE",
};

/** @param {string} folder */
export function copyFonts(folder) {
  const list = new URL("../packages/text/src/matching/bundled-faces.json", import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const { source } of JSON.parse(readFileSync(list, "utf8"))) {
    copyFileSync(resolve(source), join(folder, basename(source)));
  }
  for (const [family, source] of Object.entries(LICENCES)) {
    copyFileSync(resolve(source), join(folder, `${family}-LICENSE.txt`));
  }
}
