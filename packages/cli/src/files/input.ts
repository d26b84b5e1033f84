/** Reads the files that the command line names. "-" is standard input. */
import { existsSync, fstatSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { StoredFile } from "@exact-matching/io";
import { blamed, fileError, UsageError } from "../exit/usage-error.ts";
import { isLargeFile, withStoredFile } from "./stored-file.ts";

export const STDIN = "-";

/** What a reader from `io` needs to know of where its bytes came from. */
interface Origin {
  readonly fileName?: string;
  readonly sheet?: string;
}

/** "book.xlsx#Sheet" names a sheet, unless a file has that very name. */
export function locate(argument: string): { path: string; sheet?: string } {
  const [, path, sheet] = /^(.*?\.xls[xm])#(.+)$/is.exec(argument) ?? [];
  return path && !existsSync(argument) ? { path, sheet } : { path: argument };
}

export function displayName(argument: string): string {
  return argument === STDIN ? "standard input" : argument;
}

/** What a report calls its input. */
export function titleOf(argument: string): string {
  return basename(displayName(argument));
}

/** All the files that a command reads, of which at most one is standard input. */
export function checkInputs(file: string, ...others: (readonly string[] | undefined)[]): string[] {
  const inputs = [file, ...others.flatMap((files) => files ?? [])];
  if (inputs.indexOf(STDIN) !== inputs.lastIndexOf(STDIN)) {
    throw new UsageError("two files cannot both come from standard input");
  }
  return inputs;
}

/** Reads a file and hands its bytes to a reader from `io`. */
export async function load<T>(
  argument: string,
  read: (bytes: Uint8Array, origin: Origin) => T | Promise<T>,
): Promise<T> {
  const { path, sheet } = locate(argument);
  const bytes = await readBytes(path);
  try {
    return await read(bytes, { fileName: path === STDIN ? undefined : path, sheet });
  } catch (error) {
    throw blamed(displayName(argument), error);
  }
}

/** As `load`, for a reader that can leave a large file where it is. */
export async function loadInParts<T>(
  argument: string,
  read: (input: Uint8Array | StoredFile, origin: Origin) => Promise<T>,
): Promise<T> {
  const { path, sheet } = locate(argument);
  if (path === STDIN || !isLargeFile(path)) return load(argument, read);
  try {
    return await withStoredFile(path, (file) => read(file, { fileName: path, sheet }));
  } catch (error) {
    throw blamed(argument, error);
  }
}

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== STDIN) return readFileSync(path);
    // A pipe or a terminal may be non-blocking, and then only the stream can wait for it.
    const source = fstatSync(0);
    if (source.isFile() || source.isDirectory()) return readFileSync(0);
    return Buffer.concat(await process.stdin.toArray());
  } catch (error) {
    const action = `read ${displayName(path)}`;
    if ((error as NodeJS.ErrnoException).code === "ERR_FS_FILE_TOO_LARGE") {
      throw new UsageError(`cannot ${action}: it is larger than the limit of 2 GiB`);
    }
    throw fileError(action, error);
  }
}
