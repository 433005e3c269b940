import type { WarningCode } from "@fulgur/api";
import type { CompiledTemplate } from "../compile/compiler.js";
import type { Place } from "../faults.js";
import type { Language } from "../language.js";
import type { TemplateSettings } from "../settings.js";
import { Budget } from "./budget.js";
import { Changes } from "./changes.js";

/** Past this many pieces of output, a warning about the HTML has no line. It bounds their memory. */
const MAX_ORIGINS = 300_000;
/** A tag in a loop could otherwise have a warning for each of a million values. */
const MAX_WARNINGS_PER_PLACE = 5;

/** The state of one template's render, with its includes. */
export class Run {
  readonly settings: TemplateSettings;
  readonly language: Language;
  readonly isUntrusted: boolean;
  readonly budget: Budget;
  readonly changes = new Changes();
  /** Undefined for a template that is not found. */
  readonly load: (name: string, includer: string) => CompiledTemplate | undefined;
  /** What is being evaluated, for warnings and errors. */
  at: Place;
  /** False inside `{% autoescape false %}`. */
  escapes = true;
  includeDepth = 0;
  hasMetUndefined = false;
  originsLeft = MAX_ORIGINS;
  readonly #warned = new Map<Place, Set<string>>();

  constructor(settings: TemplateSettings, start: Place, load: Run["load"]) {
    this.settings = settings;
    this.language = settings.language;
    this.isUntrusted = settings.isUntrusted;
    this.budget = new Budget(settings.job, settings.isUntrusted);
    this.at = start;
    this.load = load;
  }

  warn(code: WarningCode, message: string, place = this.at): void {
    const messages = this.#warned.get(place) ?? new Set();
    if (messages.size === MAX_WARNINGS_PER_PLACE || messages.has(message)) return;
    this.#warned.set(place, messages.add(message));
    this.settings.job.warn({ code, message, file: place.file, line: place.line, column: place.column });
  }

  /** `expression` is how the template wrote it. */
  reportUndefined(expression: string, place = this.at): void {
    this.hasMetUndefined = true;
    this.warn("undefined-variable", `The variable ${expression} is not defined.`, place);
  }

  /** For a result that is probably wrong. It fails `strict`. */
  suspect(message: string, place = this.at): void {
    this.warn("suspect-value", message, place);
  }

  /** For a result that templates written for nunjucks rely on, but that is not Jinja's. It passes `strict`. */
  noteDifference(message: string, place = this.at): void {
    this.warn("jinja-difference", message, place);
  }
}
