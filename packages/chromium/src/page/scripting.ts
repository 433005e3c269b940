import { FulgurError } from "@fulgur/api";
import type { CDPSession } from "playwright-core";

const WORLD = "fulgur";
/** The fonts that we load in a page are the caller's, so the page's own policy has no say in them. */
const WORLD_POLICY = "default-src * data: blob: 'unsafe-inline'";

/** A function of the folder `in-page`. Its argument and result travel as JSON. */
type InPage<Argument, Result> = (argument: Argument) => Result;

const callOf = <Argument>(action: InPage<Argument, unknown>, argument: Argument) =>
  `(${action})(${JSON.stringify(argument) ?? ""})`;

interface Outcome {
  readonly exceptionDetails?: { readonly text: string; readonly exception?: { description?: string; value?: unknown } };
}

/** What JavaScript in the page threw, as opposed to a failure of the browser. */
export class ScriptError extends FulgurError {
  readonly thrown: string;

  constructor(thrown: string) {
    super("browser", `The script threw ${thrown}`);
    this.thrown = thrown;
  }
}

function checked<Answer extends Outcome>(answer: Answer): Answer {
  if (!answer.exceptionDetails) return answer;
  const { text, exception } = answer.exceptionDetails;
  throw new ScriptError(String(exception?.description ?? exception?.value ?? text).split(/\n\s+at /)[0]);
}

/** The page went to another document while a script was running in it. */
export const isInterruption = (error: unknown) =>
  /context was destroyed|navigated or closed|Cannot find (?:default execution )?context|Promise was collected/i.test(
    String(error),
  );

/** Runs JavaScript in the main frame of a page, whatever its Content-Security-Policy. */
export class Scripting {
  readonly #devTools: CDPSession;
  #frameId: Promise<string> | undefined;
  /** The id of our world in the current document. */
  #world: Promise<number> | undefined;

  constructor(devTools: CDPSession) {
    this.#devTools = devTools;
    devTools.on("Page.frameNavigated", () => {
      this.#world = undefined;
    });
  }

  /** Runs our code in a world of its own, which shares the DOM with the page's scripts and nothing else. */
  call<Result>(action: () => Result): Promise<Awaited<Result>>;
  call<Argument, Result>(action: InPage<Argument, Result>, argument: Argument): Promise<Awaited<Result>>;
  async call(action: InPage<unknown, unknown>, argument?: unknown): Promise<unknown> {
    this.#world ??= this.#createWorld();
    const answer = await this.#devTools.send("Runtime.evaluate", {
      expression: callOf(action, argument),
      contextId: await this.#world,
      awaitPromise: true,
      returnByValue: true,
    });
    return checked(answer).result.value;
  }

  /** Runs our code at the start of every later document. Resolves to a function that ends this. */
  async callOnEachDocument<Argument>(world: "ours" | "page", action: InPage<Argument, void>, argument: Argument) {
    const { identifier } = await this.#devTools.send("Page.addScriptToEvaluateOnNewDocument", {
      source: callOf(action, argument),
      worldName: world === "ours" ? WORLD : undefined,
    });
    return () => this.#devTools.send("Page.removeScriptToEvaluateOnNewDocument", { identifier });
  }

  /** Runs the caller's code as the console would: it may `await`, and gives its last value, a promise's if it is one. */
  evaluate(code: string): Promise<unknown> {
    return this.#evaluate(code, "async (value) => value");
  }

  /** As `evaluate`, for code whose last value may be something that cannot leave the page, such as `window`. */
  async run(code: string): Promise<void> {
    await this.#evaluate(code, "async (value) => void (await value)");
  }

  /** Whether `code` gives something truthy. A function is called, as it would otherwise always count. */
  async holds(code: string): Promise<boolean> {
    return Boolean(
      await this.#evaluate(code, "async (value) => !!(await (typeof value === 'function' ? value() : value))"),
    );
  }

  mainFrameId(): Promise<string> {
    this.#frameId ??= this.#devTools.send("Page.getFrameTree").then(({ frameTree }) => frameTree.frame.id);
    return this.#frameId;
  }

  async #createWorld(): Promise<number> {
    const world = { frameId: await this.mainFrameId(), worldName: WORLD, contentSecurityPolicy: WORLD_POLICY };
    return (await this.#devTools.send("Page.createIsolatedWorld", world)).executionContextId;
  }

  /** `convert` is the source of a function that makes the result of an object. */
  async #evaluate(code: string, convert: string): Promise<unknown> {
    const run = async (expression: string) =>
      checked(await this.#devTools.send("Runtime.evaluate", { expression, replMode: true, awaitPromise: true })).result;
    const { objectId, value, unserializableValue } = await run(code).catch((error) => {
      if (!String(error).includes("Illegal return statement")) throw error;
      return run(`(async () => {\n${code}\n})()`);
    });
    if (unserializableValue?.endsWith("n")) return BigInt(unserializableValue.slice(0, -1));
    if (objectId === undefined) return unserializableValue === undefined ? value : Number(unserializableValue);
    const answer = await this.#devTools.send("Runtime.callFunctionOn", {
      objectId,
      functionDeclaration: convert,
      arguments: [{ objectId }],
      awaitPromise: true,
      returnByValue: true,
    });
    await this.#devTools.send("Runtime.releaseObject", { objectId }).catch(() => undefined);
    return checked(answer).result.value;
  }
}
