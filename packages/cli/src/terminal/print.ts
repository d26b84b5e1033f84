/** The only way to standard output and standard error. Every line is made printable here. */
import { printable } from "@exact-matching/core/internal/text";
import { fileError } from "../exit/usage-error.ts";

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
  for (const chunk of chunks) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((written) => {
      stdout.write(chunk, written);
    });
    if (error?.code === "EPIPE" || error?.code === "ECONNRESET") return;
    if (error) throw fileError("write to standard output", error);
  }
}

function* terminated(lines: Iterable<string>): Iterable<string> {
  for (const line of lines) yield `${printable(line)}\n`;
}
