/** A result's `reading`: the options with which its files were read, and the way back to them. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { checkReadOptions, type FileOptions } from "@exact-matching/io";
import { fileOptionsIn, type GraphInputOptions, type Input, type Rows } from "./options.ts";
import { baseName, defined, isSource } from "./source.ts";

type Stated = Omit<FileOptions, "fileName" | "pool">;

/** How one of the further files was read. */
export interface StatedFile extends Stated {
  /** Without its folders. Absent for a table that was no file. */
  readonly name?: string;
}

/** Only what the user stated. What the readers worked out, they will work out again. */
export interface StatedReading extends Stated {
  readonly tables?: readonly StatedFile[];
  readonly redWhere?: string;
  /** With `redWhere`. A result of `assign` has this among its own fields. */
  readonly empty?: number;
}

export function statedReading(input: Input, options: GraphInputOptions): StatedReading {
  const { tables = [], redWhere, empty } = options;
  return defined({
    ...statedIn(options),
    ...(isSource(input) && statedIn(input)),
    tables: tables.length > 0 ? tables.map(statedFile) : undefined,
    ...(redWhere !== undefined && { redWhere, empty }),
  });
}

function statedIn(options: object): Stated {
  const { fileName: _, pool: __, ...stated } = fileOptionsIn(options);
  return structuredClone(stated);
}

function statedFile(rows: Rows): StatedFile {
  return isSource(rows)
    ? defined({ name: rows.name && baseName(rows.name), ...statedIn(rows) })
    : {};
}

/** The `reading` of a result that nobody has checked. Throws an `ArgumentError` if it is malformed. */
export function readingIn(result: { readonly reading?: unknown }): StatedReading {
  const { reading = {} } = result;
  checkReadOptions("reading", reading as FileOptions);
  const { tables = [], redWhere = "", empty = 0 } = reading as StatedReading;
  const refuse = (key: string, kind: string, value: unknown): never => {
    throw new ArgumentError(`reading: ${key} must be ${kind}, not ${quote(value)}`);
  };
  if (typeof redWhere !== "string") refuse("redWhere", "a string", redWhere);
  if (!Number.isFinite(empty)) refuse("empty", "a number", empty);
  if (!Array.isArray(tables)) refuse("tables", "a list", tables);
  for (const table of tables) checkReadOptions("reading.tables", table);
  return reading as StatedReading;
}

/** The options that read the files as `stated` says. Whatever the caller gives comes first. */
export function asStated(stated: StatedReading, given: GraphInputOptions): GraphInputOptions {
  const { redWhere, empty } = stated;
  return {
    ...defined({ ...statedIn(stated), redWhere, empty }),
    ...defined(given),
    tables: filesAsStated(stated.tables ?? [], [...(given.tables ?? [])], "--table"),
  };
}

/** Files are told apart by their names, or by their order once one has been renamed. */
function filesAsStated(stated: readonly StatedFile[], given: Rows[], flag: string): Rows[] {
  if (given.length < stated.length) {
    const names = stated.flatMap(({ name }) => (typeof name === "string" ? name : []));
    const listed = names.length > 0 ? ` (${quoteAll(names)})` : "";
    throw new InputError(
      `the result was made with ${counted(stated.length, "more file")}${listed}, so verify needs the tables too: give each with ${flag}`,
    );
  }
  const rest = [...given];
  const named = stated.flatMap((file) => {
    const at = rest.findIndex((rows) => isStated(statedFile(rows), file));
    return at < 0 ? [] : rest.splice(at, 1);
  });
  return (named.length === stated.length ? [...named, ...rest] : given).map((rows, at) =>
    isSource(rows) ? { ...statedIn(stated[at] ?? {}), ...defined(rows) } : rows,
  );
}

function isStated({ name, sheet }: StatedFile, stated: StatedFile): boolean {
  return name === stated.name && (sheet === undefined || sheet === stated.sheet);
}
