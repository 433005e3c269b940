// Gotenberg 8's Chromium routes, in a worker thread: https://gotenberg.dev/docs/routes
import { browserOnlyOptions, FulgurError, type Options, type RenderResult, toList } from "@fulgur/api";
import { type Engine, hasScripts, InputReader } from "@fulgur/engine";
import { StatusError } from "../../failure.js";
import type { FormTask, ThreadSetup } from "../../pool/tasks.js";
import { renderWebPage } from "../web-page.js";
import { browserOptionsOf } from "./browser-options.js";
import { ERROR_RESPONSE, FailureRules } from "./failure-rules.js";
import { badForm, type Form, parseForm } from "./form.js";
import { pageSetupOf } from "./page.js";
import { pdfOptionsOf } from "./pdf-options.js";
import { Uploads } from "./uploads.js";

interface Conversion {
  readonly form: Form;
  readonly uploads: Uploads;
  readonly rules: FailureRules;
  readonly engine: Engine;
  /** All but those of the page. */
  readonly options: Options;
  readonly server: Options;
}

/** Anything before the doctype would put the document in quirks mode. */
const DOCTYPE = /^(?:\s|<!--(?:(?!-->).)*-->|<\?[^>]*>)*<!doctype[^>]*>|^/is;

function convertHtml(withMarkdown: boolean, { form, uploads, rules, engine, options, server }: Conversion) {
  if (form.text("url") !== undefined)
    throw badForm("the form field 'url' is for the route /forms/chromium/convert/url.");
  const index = uploads.index();
  const { chromium = {} } = options;
  const needsBrowser = browserOnlyOptions(chromium).length > 0 || hasScripts(index);
  const { options: page, fallbackRule } = pageSetupOf(form, true);
  const content = withMarkdown ? uploads.insertMarkdown(index) : index;
  const html = content.replace(DOCTYPE, (doctype) => `${doctype}<style>${fallbackRule}</style>`);
  const backend = needsBrowser && server.backend !== "native" ? "chromium" : undefined;
  const inBrowser = (backend ?? server.backend) === "chromium";
  return engine.render(
    { html },
    { ...options, ...page, backend, chromium: { ...chromium, console: inBrowser ? rules.listener : undefined } },
  );
}

async function convertUrl({ form, rules, engine, options, server }: Conversion): Promise<RenderResult> {
  const url = form.text("url");
  if (url === undefined) throw badForm("form field 'url' is required.");
  const { options: page, fallbackRule } = pageSetupOf(form, false);
  // A page's Content-Security-Policy could forbid that style sheet.
  const fallback = form.boolean("preferCssPageSize") && {
    script: `document.head.insertAdjacentHTML("afterbegin", ${JSON.stringify(`<style>${fallbackRule}</style>`)})`,
    bypassCsp: true,
  };
  const chromium = { ...options.chromium, ...fallback, console: rules.listener };
  try {
    return await renderWebPage(url, engine, { ...options, ...page, chromium }, server);
  } catch (error) {
    if (!(error instanceof FulgurError) || error instanceof StatusError || error.code !== "navigation") throw error;
    throw new StatusError(ERROR_RESPONSE.test(error.message) ? 409 : 400, error.code, error.message);
  }
}

export async function convertForm(
  task: FormTask,
  engine: Engine,
  { options: server }: ThreadSetup,
): Promise<RenderResult> {
  const { route, body, contentType, folder } = task;
  const form = await parseForm(body, contentType);
  const inputs = new InputReader(server);
  const uploads = new Uploads(form.uploads, inputs);
  const rules = new FailureRules(form, route === "url");
  const options: Options = {
    ...pdfOptionsOf(form),
    header: uploads.band("header"),
    footer: uploads.band("footer"),
    chromium: browserOptionsOf(form, server.limits?.timeoutMs),
    root: [folder, ...toList(server.root)],
  };
  uploads.saveAssets(folder);
  const conversion = { form, uploads, rules, engine, options, server };
  const result = await (route === "url" ? convertUrl(conversion) : convertHtml(route === "markdown", conversion));
  rules.enforce(result.warnings);
  if (server.strict) inputs.failOnWarnings();
  return { ...result, warnings: [...inputs.warnings, ...uploads.warnings, ...result.warnings] };
}
