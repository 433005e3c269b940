import { BoundedCache } from "@fulgur/api";
import type { Catalogue, TemplateCache } from "@fulgur/template";
import { MarkdownParsers } from "./markdown/parser.js";
import { ResourceCache } from "./resources/loader.js";

/** What one engine keeps between renders. All of it is bounded, and none of it changes the output. */
export class EngineCaches {
  readonly resources = new ResourceCache();
  /** Made by the first template, so that an engine without any loads none of their code. */
  templates: TemplateCache | undefined;
  /** By file name and text. */
  readonly translations = new BoundedCache<string, Catalogue[]>(64 * 2 ** 20, (_catalogues, key) => 6 * key.length);
  readonly markdown = new MarkdownParsers();

  clear(): void {
    this.resources.clear();
    this.templates = undefined;
    this.translations.clear();
    this.markdown.clear();
  }
}
