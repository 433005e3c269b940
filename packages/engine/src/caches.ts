import { MarkdownParsers } from "./markdown/parser.js";
import { ResourceCache } from "./resources/loader.js";
import { TemplateCache } from "./template/cache.js";

/** What one engine keeps between renders. All of it is bounded, and none of it changes the output. */
export class EngineCaches {
  readonly resources = new ResourceCache();
  readonly templates = new TemplateCache();
  readonly markdown = new MarkdownParsers();

  clear(): void {
    this.resources.clear();
    this.templates.clear();
    this.markdown.clear();
  }
}
