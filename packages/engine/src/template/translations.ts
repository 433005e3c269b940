import { check, checkTranslations, FulgurError, type Translations, toList } from "@fulgur/api";
import type { Catalogue } from "@fulgur/template";
import { parseJson } from "../input/json.js";
import type { RenderContext } from "../render-context.js";

function assertTranslations(value: unknown, file: string): asserts value is Translations {
  const fault = check.findFault(checkTranslations, value, "translations");
  if (fault) throw new FulgurError("invalid-input", `In ${file}, ${fault}`);
}

/** The option `translations`, read. */
export async function readCatalogues({ options, caches, reader, monitor }: RenderContext): Promise<Catalogue[]> {
  const { cataloguesOf, parsePo } = await import("@fulgur/template");
  function parse(text: string, file: string): Catalogue[] {
    if (/^\s*(?:#|msg)/.test(text)) return [parsePo(text, file)];
    const languages = parseJson(text, file);
    assertTranslations(languages, file);
    return cataloguesOf(languages);
  }
  return toList(options.translations).flatMap((source) => {
    if (typeof source !== "string") return cataloguesOf(source);
    if (/\.mo$/i.test(source))
      throw new FulgurError("invalid-input", `${source} is compiled. Give the .po file that it was made from.`);
    const text = reader.read(caches.resources.files.read(source, "the translations", monitor.limits), source, "po");
    const key = `${source}\0${text}`;
    const catalogues = caches.translations.get(key) ?? parse(text, source);
    caches.translations.set(key, catalogues);
    return catalogues;
  });
}
