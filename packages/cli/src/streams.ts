import { type Limits, limitError } from "@fulgur/api";
import { ioError } from "@fulgur/engine";

export async function readStandardInput(limits: Limits): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin) {
      size += chunk.length;
      if (size > limits.maxInputBytes) throw limitError(limits, "maxInputBytes", "Standard input");
      chunks.push(chunk);
    }
  } catch (error) {
    throw ioError("read standard input", error);
  }
  return Buffer.concat(chunks);
}

export function writeStandardOutput(content: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    const fail = (error: unknown) => reject(ioError("write to standard output", error));
    process.stdout.on("error", fail).write(content, (error) => (error ? fail(error) : resolve()));
  });
}
