// Fulgur and its rivals, each as a function from an HTML file to a PDF's bytes. A rival that is not installed is left out.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

function onPath(...names) {
  return names.map((name) => String(spawnSync("which", [name]).stdout ?? "").trim()).find(Boolean);
}

/** `NODE_PATH` is heeded, so a rival can be installed outside the checkout. */
function resolvable(name) {
  try {
    return createRequire(import.meta.url).resolve(name);
  } catch {
    return undefined;
  }
}

/** Through a file: wkhtmltopdf prints nothing, and says nothing, when its output is the socket that Node.js gives it. */
const viaCommand = (program, ...flags) => ({
  async render(file) {
    execFileSync(program, [...flags, file, `${file}.pdf`], { stdio: "ignore" });
    return readFileSync(`${file}.pdf`);
  },
});

/** `find` gives what `open` needs, or undefined. */
export const RENDERERS = {
  fulgur: {
    find: () => "../dist/index.js",
    async open(path) {
      const { render } = await import(path);
      return { render: async (file, options) => (await render({ file }, options)).pdf };
    },
  },
  chromium: {
    find: () => process.env.FULGUR_CHROMIUM ?? onPath("chromium-headless-shell", "chromium", "google-chrome"),
    /** One warm tab, which is the fastest way to use it. */
    async open(executablePath) {
      const { chromium } = await import("playwright-core");
      const browser = await chromium.launch({ executablePath });
      const page = await browser.newPage();
      return {
        async render(file) {
          await page.goto(pathToFileURL(file).href, { timeout: 0 });
          return page.pdf({ preferCSSPageSize: true, printBackground: true });
        },
        close: () => browser.close(),
      };
    },
  },
  "takumi-pdf": {
    find: () => resolvable("takumi-pdf"),
    /** It finds no fonts by itself, so it is given ours. */
    async open(path) {
      const renderer = new (createRequire(import.meta.url)(path).PdfRenderer)();
      const cuts = [
        ["400Regular", 400, "normal"],
        ["700Bold", 700, "normal"],
        ["400Regular_Italic", 400, "italic"],
      ];
      for (const [name, family] of [
        ["Arial", "Arimo"],
        ["Times New Roman", "Tinos"],
      ]) {
        for (const [cut, weight, style] of cuts) {
          const data = readFileSync(join(import.meta.dirname, `../dist/fonts/${family}_${cut}.ttf`));
          await renderer.registerFont({ name, weight, style, data });
        }
      }
      return {
        render: (file) => renderer.render(readFileSync(file, "utf8"), { size: "a4", margin: 75.6, tagged: false }),
      };
    },
  },
  wkhtmltopdf: {
    find: () => onPath("wkhtmltopdf"),
    open: (program) => viaCommand(program, "-q"),
  },
  weasyprint: { find: () => onPath("weasyprint"), open: (program) => viaCommand(program) },
};
