import { type CssSource, type Options, toList } from "@fulgur/api";

/** The options with another path for each file that they name. `root` is left alone. */
export function mapFiles(options: Options, map: (path: string) => string): Options {
  const { css, theme, fonts, images = {}, translations } = options;
  const mapSheet = (sheet: CssSource) => (typeof sheet === "string" ? sheet : { file: map(sheet.file) });
  const mapAsset = (asset: string | Uint8Array) => (typeof asset === "string" ? map(asset) : asset);
  return {
    ...options,
    css: toList(css).map(mapSheet),
    theme: theme && mapSheet(theme),
    fonts: toList(fonts).map(mapAsset),
    images: Object.fromEntries(Object.entries(images).map(([name, image]) => [name, mapAsset(image)])),
    translations: translations && toList(translations).map((each) => (typeof each === "string" ? map(each) : each)),
  };
}

export function filesNamedIn(options: Options): string[] {
  const files: string[] = [];
  mapFiles(options, (path) => {
    files.push(path);
    return path;
  });
  return files;
}
