/** Lets a reader take a large file in parts. */
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { InputError } from "@exact-matching/core";
import type { StoredFile } from "@exact-matching/io";
import { fileError } from "../exit/usage-error.ts";

/** In bytes. A smaller file is as quickly read whole, and a larger one is refused. */
const SIZES = { least: 2 ** 22, most: 2 ** 31 - 1 };

/** A read throws once the file has changed, since its parts may then not belong together. */
export function storedFile(path: string): StoredFile | undefined {
  const first = statSync(path);
  if (!first.isFile() || first.size < SIZES.least || first.size > SIZES.most) return undefined;

  function fill(descriptor: number, target: Uint8Array, position: number): boolean {
    for (let at = 0; at < target.length; ) {
      const count = readSync(descriptor, target, at, target.length - at, position + at);
      if (count === 0) return false;
      at += count;
    }
    const { ino, size, mtimeMs } = fstatSync(descriptor);
    return ino === first.ino && size === first.size && mtimeMs === first.mtimeMs;
  }

  function read(target: Uint8Array, position: number): void {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, "r");
      if (fill(descriptor, target, position)) return;
    } catch (error) {
      throw fileError(`read ${path}`, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
    throw new InputError("the file changed while it was being read");
  }
  return { size: first.size, read };
}
