import type { Options } from "@fulgur/api";
import { describeWarning, InputReader } from "@fulgur/engine";
import { writeStandardOutput } from "./streams.js";

export async function schemaCommand(file: string, options: Pick<Options, "root" | "encoding">): Promise<void> {
  const inputs = new InputReader(options);
  const schema = await inputs.templateSchema(file);
  for (const warning of inputs.warnings) process.stderr.write(`warning: ${describeWarning(warning)}\n`);
  await writeStandardOutput(`${JSON.stringify(schema, null, 2)}\n`);
}
