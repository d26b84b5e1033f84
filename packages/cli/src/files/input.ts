/** The files that the command line names, as sources for the engine. "-" is standard input. */
import { existsSync, fstatSync, readFileSync } from "node:fs";
import { quote } from "@exact-matching/core/internal/text";
import type { GraphInputOptions, Source } from "@exact-matching/engine/internal/input";
import { fileError, UsageError } from "../exit/usage-error.ts";
import { storedFile } from "./stored-file.ts";

export const STDIN = "-";

/** The flags that say what to read, and how. */
export interface InputFlags extends Omit<GraphInputOptions, "with" | "tables" | "pairTables"> {
  readonly with?: string;
  readonly table?: readonly { readonly file: string; readonly on?: string }[];
  readonly pairTable?: readonly string[];
  readonly rules?: readonly string[];
}

/** "book.xlsx#Sheet" names a sheet, unless a file has that very name. */
export function locate(argument: string): { path: string; sheet?: string } {
  const [, path, sheet] = /^(.*?\.xls[xm])#(.+)$/is.exec(argument) ?? [];
  return path && !existsSync(argument) ? { path, sheet } : { path: argument };
}

/** All the files that a command reads, of which at most one is standard input. */
export function checkInputs(flags: InputFlags, ...files: readonly string[]): string[] {
  const inputs = [
    ...files,
    ...(flags.with === undefined ? [] : [flags.with]),
    ...[...(flags.table ?? []), ...(flags.pairTable ?? []).map(named)].map(({ file }) => file),
    ...(flags.rules ?? []),
  ];
  if (inputs.indexOf(STDIN) !== inputs.lastIndexOf(STDIN)) {
    throw new UsageError("two files cannot both come from standard input");
  }
  return inputs;
}

export async function open(argument: string): Promise<Source> {
  const { path, sheet } = locate(argument);
  const name = path === STDIN ? "standard input" : path;
  try {
    const content =
      path === STDIN ? await standardInput() : (storedFile(path) ?? readFileSync(path));
    return { name, sheet, content };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_FS_FILE_TOO_LARGE") {
      throw new UsageError(`cannot read ${name}: it is larger than the limit of 2 GiB`);
    }
    throw fileError(`read ${name}`, error);
  }
}

/** The flags, with the files that they name opened. */
export async function openOptions(flags: InputFlags): Promise<GraphInputOptions> {
  const opened = <How>(
    files: readonly (How & { file: string })[],
  ): Promise<(How & { table: Source })[]> =>
    Promise.all(files.map(async (how) => ({ ...how, table: await open(how.file) })));
  return {
    ...flags,
    with: flags.with === undefined ? undefined : await open(flags.with),
    tables: await opened(flags.table ?? []),
    pairTables: await opened((flags.pairTable ?? []).map(named)),
  };
}

/** "NAME=FILE", unless a file has that very name. */
function named(argument: string): { file: string; as?: string } {
  const [, as, file] = /^([^=/\\]+)=(.+)$/s.exec(argument) ?? [];
  return file && !existsSync(locate(argument).path) ? { file, as } : { file: argument };
}

/** The rules of the files, and then those of the command line. */
export async function openRules(
  typed: readonly string[],
  { rules: files = [] }: InputFlags,
): Promise<(Source | string)[]> {
  for (const text of typed) checkIsRule(text);
  return [...(await Promise.all(files.map(open))), ...typed];
}

/** The two slips that make something else arrive as a rule. */
function checkIsRule(text: string): void {
  if (/\.\w+$/.test(locate(text).path) && existsSync(locate(text).path)) {
    throw new UsageError(
      `${quote(text)} is a file, not a rule. Put --table or --rules before it, or --with for a second list`,
    );
  }
  if (/^(each|total|exactly|at|m(in|ax)imi[sz]e)$/i.test(text)) {
    throw new UsageError(`${quote(text)} is only the start of a rule. Put each rule in quotes`);
  }
}

async function standardInput(): Promise<Uint8Array> {
  // A pipe or a terminal may be non-blocking, and then only the stream can wait for it.
  const source = fstatSync(0);
  if (source.isFile() || source.isDirectory()) return readFileSync(0);
  return Buffer.concat(await process.stdin.toArray());
}
