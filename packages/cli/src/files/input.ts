/** Reads the files that the command line names. "-" is standard input. */
import { fstatSync, readFileSync } from "node:fs";
import type { Graph } from "@exact-matching/core";
import { type ReadOptions, readGraph } from "@exact-matching/io";
import { blameFile, fileError, UsageError } from "../exit/usage-error.ts";

export const STDIN = "-";

export interface LoadedGraph {
  readonly graph: Graph;
  /** How the file was read, in lines for people. */
  readonly reading: readonly string[];
}

export function displayName(path: string): string {
  return path === STDIN ? "standard input" : path;
}

/** Reads a file and hands its bytes to a reader from `io`. */
export async function load<T>(path: string, read: (bytes: Uint8Array) => T): Promise<T> {
  const bytes = await readBytes(path);
  return blameFile(displayName(path), () => read(bytes));
}

export async function loadGraph(path: string, options: ReadOptions): Promise<LoadedGraph> {
  const fileName = path === STDIN ? undefined : path;
  const { graph, reading } = await load(path, (bytes) =>
    readGraph(bytes, { ...options, fileName }),
  );
  return { graph, reading: [`Read as: ${reading.summary}`, ...reading.notes] };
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
