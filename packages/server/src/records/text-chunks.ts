// Decodes a stream by the rules for a whole file, without holding more than a chunk of it.
import { isUtf8 } from "node:buffer";
import { decodeAs } from "@fulgur/api";
import { markedEncoding, refuseBinary, type TextReader, unmarkedUtf16 } from "@fulgur/engine";

/** Enough for a byte-order mark or the signature of a binary format, and less than any record with its line end. */
const HEAD_BYTES = 8;
/** No byte below this is part of a longer character, in UTF-8 or in any code page. */
const FIRST_TRAIL_BYTE = 0x30;

/** Gives chunks until `isEnough` holds of them joined, and a stream that starts again from the first. */
export async function peek<Chunk>(
  chunks: AsyncIterable<Chunk>,
  isEnough: (head: readonly Chunk[]) => boolean,
): Promise<{ head: Chunk[]; all: AsyncIterable<Chunk> }> {
  const rest = chunks[Symbol.asyncIterator]();
  const head: Chunk[] = [];
  do {
    const { done, value } = await rest.next();
    if (done) break;
    head.push(value);
  } while (!isEnough(head));
  async function* all() {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head, all: all() };
}

async function* decodeWide(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

async function* cutBetweenCharacters(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array[] = [];
  for await (const chunk of chunks) {
    const end = chunk.findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1;
    if (end > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, end)]);
      held = [];
    }
    held.push(chunk.subarray(end));
  }
  yield Buffer.concat(held);
}

/** A file may be plain ASCII for long, so its code page is settled by the first piece that is not UTF-8. */
async function* decodeNarrow(chunks: AsyncIterable<Uint8Array>, name: string, reader: TextReader) {
  let codePage: string | undefined;
  for await (const piece of cutBetweenCharacters(chunks)) {
    if (!isUtf8(piece)) codePage ??= reader.findEncoding(piece, name, "plain");
    yield decodeAs(piece, codePage ?? "utf-8");
  }
}

async function* withUnixLineEnds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let followsReturn = false;
  for await (const text of texts) {
    if (text === "") continue;
    yield (followsReturn && text[0] === "\n" ? text.slice(1) : text).replace(/\r\n?/g, "\n");
    followsReturn = text.endsWith("\r");
  }
}

/** The text has no byte-order mark, and its lines end in `\n`. */
export async function* readTextChunks(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  reader: TextReader,
): AsyncGenerator<string> {
  const { head, all } = await peek(chunks, (seen) => Buffer.concat(seen).length >= HEAD_BYTES);
  const start = Buffer.concat(head);
  refuseBinary(start, name);
  const encoding = markedEncoding(start) ?? unmarkedUtf16(start) ?? "utf-8";
  yield* withUnixLineEnds(encoding === "utf-8" ? decodeNarrow(all, name, reader) : decodeWide(all, encoding));
}
