import { didYouMean, FulgurError, limitError, type TemplateFilter } from "@fulgur/api";
import nunjucks, { type Callback, type Filter, type Template } from "nunjucks/src/environment.js";
import runtime from "nunjucks/src/runtime.js";
import type { RenderMonitor } from "../render-monitor.js";
import type { TemplateCache } from "./cache.js";
import { compileTemplate, type Hooks } from "./compile.js";
import { add } from "./filters/decimal.js";
import { builtInFilters } from "./filters/index.js";
import { JINJA_TESTS } from "./filters/jinja.js";
import type { Includes } from "./includes.js";
import { type TemplateSource, templateError } from "./syntax.js";
import { isMissing, isTruthy, markSafe, type TemplateLanguage, toEntries, toMarkupIn, toText } from "./values.js";

export interface TemplateSettings {
  readonly language: TemplateLanguage;
  readonly includes: Includes;
  readonly filters: Readonly<Record<string, TemplateFilter>>;
  readonly cache: TemplateCache;
  readonly monitor: RenderMonitor;
  /** With raw HTML off. */
  renderMarkdown(text: string): string;
}

const MAX_RANGE_LENGTH = 10_000_000;

type Filters = Readonly<Record<string, Filter>>;

const ownEntry = (filters: Filters, name: string) => (Object.hasOwn(filters, name) ? filters[name] : undefined);

/** Runs one template, with its includes. */
class TemplateRun extends nunjucks.Environment {
  readonly #settings: TemplateSettings;
  #builtInFilters: Filters | undefined;
  readonly #included = new Map<string, Template>();
  #name = "";
  #line: number | undefined;
  #depth = 0;
  #hasMetUndefined = false;
  #failure: FulgurError | undefined;

  readonly #hooks: Hooks = {
    "@at": (value, name, line) => {
      this.#moveTo(name, line);
      return value;
    },
    "@print": (value, name, line) => {
      this.#moveTo(name, line);
      this.#settings.monitor.checkpoint();
      return this.#followsFromUndefined(value) ? "" : toMarkupIn(this.#settings.language, value);
    },
    "@used": (value, name, line, expression) => {
      if (value !== undefined) return value;
      this.#hasMetUndefined = true;
      const message = `The variable ${expression} is not defined.`;
      this.#settings.monitor.warn({
        code: "undefined-variable",
        message,
        file: name,
        line,
      });
      return undefined;
    },
    "@condition": (value) => (value && !isTruthy(value) ? "" : value),
    "@add": add,
    "@safe": (value) => markSafe(toText(value)),
    "@filter": (filter, name, line, ...values) => {
      this.#moveTo(name, line);
      return this.#applyFilter(filter, values);
    },
    "@method": (method, name, line, target, ...values) => {
      this.#moveTo(name, line);
      return this.#callMethod(method, target, values);
    },
  };

  constructor(settings: TemplateSettings) {
    // "@print" does the escaping.
    super([], { autoescape: false });
    this.#settings = settings;
    this.#limitRange();
  }

  run(source: TemplateSource, data: object): string {
    this.#name = source.name;
    try {
      return this.#instantiate(source).render(data);
    } catch (error) {
      throw this.#fail(error);
    }
  }

  /** Compiled templates ask only for hooks. */
  override getFilter(name: string): Filter {
    return Reflect.get(this.#hooks, name);
  }

  override getTest(name: string): Filter {
    return ownEntry(JINJA_TESTS, name) ?? super.getTest(name);
  }

  override getTemplate(
    name: unknown,
    _eager: boolean,
    parent: string,
    isOptional: boolean,
    done: Callback<Template>,
  ): void {
    const key = `${parent}\0${toText(name)}`;
    const template = this.#included.get(key) ?? this.#instantiate(this.#findInclude(toText(name), parent, isOptional));
    this.#included.set(key, template);
    done(null, template);
  }

  #findInclude(name: string, parent: string, isOptional: boolean): TemplateSource {
    const { includes } = this.#settings;
    const source = includes.find(name, parent);
    if (!source && !isOptional) throw this.#fail(includes.explainAbsence(name));
    return source ?? { name, text: "" };
  }

  #instantiate(source: TemplateSource): Template {
    const { cache, monitor } = this.#settings;
    const key = `${source.name}\0${source.text}`;
    const cached = cache.compiled.get(key);
    const code = cached ?? compileTemplate(source);
    if (!cached) cache.compiled.set(key, code);

    const root: typeof code.root = (env, context, frame, helpers, done) => {
      if (this.#depth++ > monitor.limits.maxImportDepth) {
        throw this.#fail(limitError(monitor.limits, "maxImportDepth", `The nesting of templates at ${source.name}`));
      }
      code.root(env, context, frame, helpers, (error, output) => {
        if (error) throw this.#fail(error);
        this.#depth--;
        done(null, output);
      });
    };
    return new nunjucks.Template({ type: "code", obj: { ...code, root } }, this, source.name, true);
  }

  /** nunjucks catches and wraps an error again at every level, so the first one is kept, with the place it arose. */
  #fail(error: unknown): FulgurError {
    const isWrapper = error instanceof Error && error.name === "Template render error" && error.cause !== undefined;
    if (isWrapper) return this.#fail(error.cause);
    if (error instanceof RangeError && error.message === "Invalid string length")
      this.#failure ??= limitError(this.#settings.monitor.limits, "maxInputBytes", "The template's output");
    this.#failure ??= templateError(this.#name, this.#line, error);
    return this.#failure;
  }

  /** Arithmetic on an undefined variable gives NaN, which has had its warning and counts as undefined too. */
  #followsFromUndefined(value: unknown): boolean {
    return this.#hasMetUndefined && Number.isNaN(value);
  }

  #moveTo(name: string, line: number): void {
    this.#name = name;
    this.#line = line;
  }

  #findFilter(name: string): Filter {
    this.#builtInFilters ??= builtInFilters({
      ...this.#settings,
      nunjucksFilters: this.filters,
      applyFilter: (name, values) => this.#applyFilter(name, values),
      applyTest: (name, values) => this.getTest(name)(...values) === true,
    });
    const { filters } = this.#settings;
    const filter = ownEntry(filters, name) ?? ownEntry(this.#builtInFilters, name) ?? ownEntry(this.filters, name);
    if (filter) return filter;
    const names = Object.keys({ ...this.filters, ...this.#builtInFilters, ...filters });
    throw new Error(`there is no filter "${name}".${didYouMean(name, names)}`);
  }

  #applyFilter(name: string, values: unknown[]): unknown {
    const filter = this.#findFilter(name);
    try {
      const result = filter.apply({ env: this }, values);
      if (result instanceof Promise) throw new Error("a filter cannot be async");
      return result;
    } catch (cause) {
      // An undefined value has had its warning, and prints nothing through any filter.
      if (isMissing(values[0]) && cause instanceof TypeError) return undefined;
      if (this.#followsFromUndefined(values[0])) return Number.NaN;
      if (cause instanceof FulgurError) throw cause;
      throw new Error(`the filter ${name} failed: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  }

  #callMethod(method: string, target: unknown, values: unknown[]): unknown {
    const own = Array.isArray(target) ? undefined : runtime.memberLookup(target, method);
    if (typeof own === "function") return own(...values);
    if (method === "keys") return toEntries(target).map(([key]) => key);
    if (method === "values") return toEntries(target).map(([, value]) => value);
    if (method === "get") return runtime.memberLookup(target, values[0]) ?? values[1] ?? null;
    return this.#applyFilter(method === "strip" ? "trim" : method, [target, ...values]);
  }

  #limitRange(): void {
    const range = this.getGlobal("range");
    this.addGlobal("range", (...bounds: unknown[]) => {
      const [start, stop, step] = bounds.length < 2 ? [0, Number(bounds[0])] : bounds.map(Number);
      if ((stop - start) / (step || 1) > MAX_RANGE_LENGTH)
        throw new Error(`range gives at most ${MAX_RANGE_LENGTH} numbers`);
      return range(start, stop, step);
    });
  }
}

export function renderTemplate(source: TemplateSource, data: object, settings: TemplateSettings): string {
  return new TemplateRun(settings).run(source, data);
}
