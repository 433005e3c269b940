import type { Place } from "../faults.js";
import type { Output } from "../run/output.js";
import type { Run } from "../run/run.js";
import { type Node, type NodeOf, spell } from "../syntax/nodes.js";
import { fillMessage } from "../translations/translate.js";
import { Markup } from "../values/kinds.js";
import { toText } from "../values/text.js";
import type { Compiler, Execute } from "./compiler.js";

const OBJECT_AS_TEXT = /\[object [A-Z]\w{0,30}\]/;

function print(run: Run, output: Output, value: unknown, place: Place): void {
  run.at = place;
  const text = toText(run, value);
  const origins = value instanceof Markup ? Markup.originsOf(value) : undefined;
  const garbled = !origins && text.includes("[object ") && OBJECT_AS_TEXT.exec(text)?.[0];
  if (garbled) {
    const advice = garbled.includes("Promise") ? "Await it before the render." : "Name one of its fields.";
    run.suspect(`${garbled} is printed, as an object was made into text. ${advice}`);
  }
  output.write(value instanceof Markup || !run.escapes ? text : run.language.escape(text), origins ?? place);
}

function compileText(compiler: Compiler, node: NodeOf<"TemplateData">): Execute {
  const { text, endsTagLine } = node.value;
  const origin = { ...compiler.place(node), text };
  return ({ run }, output) => {
    const mark = endsTagLine ? run.language.tagLineMark : undefined;
    if (mark && output.isLineEmpty) output.write(mark, origin);
    output.write(text, origin);
    return undefined;
  };
}

export function compileOutput(compiler: Compiler, node: Node): Execute {
  if (node.typename === "TemplateData") return compileText(compiler, node);
  const [value, place] = [compiler.usedValue(node), compiler.place(node)];
  return (scope, output) => {
    print(scope.run, output, value(scope), place);
    return undefined;
  };
}

export function compileTrans(compiler: Compiler, node: NodeOf<"Trans">): Execute {
  const { context, singular, plural, count = "" } = node;
  const variables = node.variables.map(({ key, value }) => ({ name: spell(key), value: compiler.usedValue(value) }));
  const place = compiler.place(node);
  return (scope, output) => {
    const { run } = scope;
    // An undefined variable has had its warning.
    const values = new Map(variables.map(({ name, value }) => [name, value(scope) ?? null]));
    if (plural !== undefined && !values.has("num")) values.set("num", values.get(count) ?? null);
    run.at = place;
    print(run, output, fillMessage(run, { context, singular, plural, count: values.get(count) }, values, true), place);
    return undefined;
  };
}
