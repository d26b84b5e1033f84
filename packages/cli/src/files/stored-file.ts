/** Lets a reader from `io` take a large file in parts. */
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { InputError } from "@exact-matching/core";
import type { StoredFile } from "@exact-matching/io";
import { fileError } from "../exit/usage-error.ts";

/** In bytes. A smaller file is as quickly read whole, and a larger one is refused. */
const SIZES = { least: 2 ** 22, most: 2 ** 31 - 1 };

export function isLargeFile(path: string): boolean {
  try {
    const file = statSync(path);
    return file.isFile() && file.size >= SIZES.least && file.size <= SIZES.most;
  } catch {
    return false; // Reading it will say what is wrong.
  }
}

/** Throws if the file changes meanwhile, since its parts may then not belong together. */
export async function withStoredFile<T>(
  path: string,
  use: (file: StoredFile) => Promise<T>,
): Promise<T> {
  const descriptor = attempt(path, () => openSync(path, "r"));
  function read(target: Uint8Array, position: number): void {
    for (let at = 0; at < target.length; ) {
      const count = attempt(path, () =>
        readSync(descriptor, target, at, target.length - at, position + at),
      );
      if (count === 0) throw changed();
      at += count;
    }
  }
  try {
    const { size, mtimeMs } = fstatSync(descriptor);
    return await use({ size, read }).finally(() => {
      const now = fstatSync(descriptor);
      if (now.size !== size || now.mtimeMs !== mtimeMs) throw changed();
    });
  } finally {
    closeSync(descriptor);
  }
}

function attempt<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

function changed(): InputError {
  return new InputError("the file changed while it was being read");
}
