/** The only way to standard output and standard error. Every line is made printable here. */
import { printable } from "@exact-matching/core/internal/text";
import { fileError } from "../exit/usage-error.ts";

/** In UTF-8, for one unit of a string. */
const MOST_BYTES_PER_UNIT = 3;

/** Messages go to standard error. If nobody reads it, there is nobody to tell. */
export function note(...lines: string[]): void {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

/** Lines for people, to standard output. */
export function print(lines: Iterable<string>): Promise<void> {
  return printChunks(terminated(lines));
}

/** Text that is already safe to show, such as JSON. Stops early if the reader has gone away. */
export async function printChunks(chunks: Iterable<string>): Promise<void> {
  const { stdout } = process;
  // A failed write calls back and also emits "error", which would otherwise be thrown.
  if (stdout.listenerCount("error") === 0) stdout.on("error", () => {});
  // A buffer for each chunk would be fresh memory, which is slow to touch.
  let buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const most = MOST_BYTES_PER_UNIT * chunk.length;
    if (buffer.length < most) buffer = Buffer.allocUnsafe(2 * most);
    const bytes = buffer.subarray(0, buffer.write(chunk));
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((written) => {
      stdout.write(bytes, written);
    });
    if (error?.code === "EPIPE" || error?.code === "ECONNRESET") return;
    if (error) throw fileError("write to standard output", error);
  }
}

function* terminated(lines: Iterable<string>): Iterable<string> {
  for (const line of lines) yield `${printable(line)}\n`;
}
