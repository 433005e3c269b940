import { type ChromiumOptions, type Cookie, check, type WaitCondition } from "@fulgur/api";
import { type Form, unsupported } from "./form.js";

const { text, boolean } = check;
const SAME_SITE = ["Strict", "Lax", "None"] as const;
const sameSiteOf = (given: unknown) => SAME_SITE.find((each) => each.toLowerCase() === String(given).toLowerCase());

const COOKIES = check.listOf(
  check.object(
    {
      name: text,
      value: text,
      domain: text,
      path: text,
      secure: boolean,
      httpOnly: boolean,
      sameSite: check.kind("Strict, Lax or None", (value) => sameSiteOf(value) !== undefined),
    },
    ["name", "value", "domain"],
  ),
);

/** Gotenberg waits until the element is visible, not only there. */
const isVisible = (selector: string) => `document.querySelector(${JSON.stringify(selector)})?.checkVisibility()`;

/** Each may take as long as the whole render. */
function waitsOf(form: Form, timeoutMs: number | undefined): WaitCondition[] {
  const selector = form.text("waitForSelector");
  const status = form.text("waitWindowStatus");
  const skips = [form.boolean("skipNetworkIdleEvent"), form.boolean("skipNetworkAlmostIdleEvent")];
  const delayMs = form.milliseconds("waitDelay");
  const expressions = [
    status && `window.status === ${JSON.stringify(status)}`,
    form.text("waitForExpression"),
    selector && isVisible(selector),
  ];
  return [
    ...(skips.includes(false) ? [{ networkIdle: true, timeoutMs } as const] : []),
    // A wrong selector fails here at once, where an expression would go on waiting.
    ...(selector ? [{ selector, timeoutMs }] : []),
    ...expressions.flatMap((expression) => (expression ? { expression, timeoutMs } : [])),
    ...(delayMs ? [{ delayMs }] : []),
  ];
}

function headersOf(form: Form): ChromiumOptions["headers"] {
  const headers = Object.entries(form.json<Record<string, string>>("extraHttpHeaders", check.recordOf(text)) ?? {});
  if (headers.some(([, value]) => /;\s*scope\s*=/i.test(value)))
    throw unsupported("A scope in the form field 'extraHttpHeaders'");
  return headers.length > 0 ? Object.fromEntries(headers) : undefined;
}

/** A field that asks for nothing, such as `waitDelay=0s`, does not call for a browser. */
export function browserOptionsOf(form: Form, timeoutMs: number | undefined): ChromiumOptions {
  const waits = waitsOf(form, timeoutMs);
  const cookies = form.json<Cookie[]>("cookies", COOKIES) ?? [];
  return {
    waitFor: waits.length > 0 ? waits : undefined,
    cookies:
      cookies.length > 0 ? cookies.map((cookie) => ({ ...cookie, sameSite: sameSiteOf(cookie.sameSite) })) : undefined,
    userAgent: form.text("userAgent"),
    headers: headersOf(form),
  };
}
