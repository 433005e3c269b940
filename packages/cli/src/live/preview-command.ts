import { wrongUsage } from "../exit-status.js";
import type { DocumentFlags } from "../program.js";
import { isXmlAlone } from "../render-command.js";
import { PreviewServer } from "./preview-server.js";
import { checkWatchable, renderOnChange } from "./render-on-change.js";

export async function previewCommand(input: string, flags: DocumentFlags & { port?: number }): Promise<never> {
  if (isXmlAlone(flags)) throw wrongUsage("A preview shows a PDF. For the XML alone, use fulgur render --watch.");
  checkWatchable(input, flags);
  const server = new PreviewServer(input);
  process.stdout.write(`Previewing ${input} at ${await server.listen(flags.port ?? 0)} until Ctrl-C\n`);
  return renderOnChange(input, flags, server);
}
