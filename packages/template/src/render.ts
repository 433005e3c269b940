import { limitError } from "@fulgur/api";
import type { CompiledTemplate } from "./compile/compiler.js";
import { runTemplate } from "./compile/inheritance.js";
import { compileTemplate } from "./compile/template.js";
import { type TemplateSource, templateError } from "./faults.js";
import type { Origins } from "./run/origins.js";
import { Output } from "./run/output.js";
import { Run } from "./run/run.js";
import type { TemplateSettings } from "./settings.js";

/** Looking for a file takes about as long as this many steps. */
const STEPS_TO_FIND = 2000;

export interface FilledTemplate {
  readonly text: string;
  readonly origins: Origins;
}

function compile({ settings: { cache }, budget }: Run, source: TemplateSource): CompiledTemplate {
  const key = `${source.name}\0${source.text}`;
  const cached = cache.compiled.get(key);
  const template = cached ?? compileTemplate(source, (count) => budget.checkTokens(count));
  if (!cached) cache.compiled.set(key, template);
  budget.loadTokens(template.tokenCount);
  return template;
}

const isTextTooLong = (error: unknown) => error instanceof RangeError && /string length/i.test(error.message);

export function renderTemplate(source: TemplateSource, data: object, settings: TemplateSettings): FilledTemplate {
  const included = new Map<string, CompiledTemplate | undefined>();
  const run: Run = new Run(settings, { file: source.name, line: 1, column: 1 }, (name, includer) => {
    const key = `${includer}\0${name}`;
    if (!included.has(key)) {
      run.budget.step(STEPS_TO_FIND);
      const found = settings.includes.find(name, includer);
      run.budget.makeText(name.length + (found?.text.length ?? 0));
      included.set(key, found && compile(run, found));
    }
    return included.get(key);
  });
  try {
    const output = new Output(run);
    runTemplate(run, compile(run, source), data, undefined, output);
    return { text: output.finish(), origins: output.origins };
  } catch (error) {
    if (isTextTooLong(error)) throw limitError(settings.job.limits, "maxInputBytes", "The template's output");
    throw templateError(run.at, error);
  } finally {
    run.changes.undo();
  }
}
