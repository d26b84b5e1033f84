/** A result's `reading`: the options with which its files were read, and the way back to them. */
import { ArgumentError, InputError } from "@exact-matching/core";
import { checkObject } from "@exact-matching/core/internal/question";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { checkReadOptions, type FileOptions, flagsOf } from "@exact-matching/io";
import {
  fileOptionsIn,
  type GraphInputOptions,
  type Input,
  joined,
  type Rows,
  type TableInput,
} from "./options.ts";
import { baseName, defined, isSource, nameOf, type Source } from "./source.ts";

/** How one input was read, and for a further one, how it was joined. */
export interface StatedFile extends Omit<FileOptions, "fileName" | "pool"> {
  /** Without its folders. Absent for an input that was no file. */
  readonly name?: string;
  readonly on?: string;
  readonly as?: string;
}

/** What the readers proposed is stated too, so that no later guess can change the pairs. */
export interface StatedReading extends Omit<StatedFile, "on" | "as"> {
  readonly sides?: GraphInputOptions["sides"];
  readonly with?: StatedFile;
  readonly leftWhere?: string;
  readonly everyone?: boolean;
  readonly tables?: readonly StatedFile[];
  readonly pairTables?: readonly StatedFile[];
  readonly redWhere?: string;
  /** With `redWhere`. A result of `assign` has this among its own fields. */
  readonly empty?: number;
}

export function statedFile(source: Source | undefined): StatedFile {
  return source ? { name: baseName(source.name ?? ""), ...statedIn(source) } : {};
}

export function statedPairs(
  {
    source,
    reading,
  }: { readonly source?: Source; readonly reading?: { readonly stated?: FileOptions } },
  options: FileOptions,
): StatedReading {
  return {
    ...statedFile(source),
    ...statedIn(options),
    ...statedIn(source ?? {}),
    ...statedIn(reading?.stated ?? {}),
  };
}

function statedIn(options: object): StatedFile {
  const { fileName: _, pool: __, ...stated } = fileOptionsIn(options);
  return structuredClone(stated);
}

/** Words as a POSIX shell needs them. */
export function commandLine(words: readonly string[]): string {
  const quoted = (word: string): string =>
    /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
  return words
    .map((word) => (/^[\w./,=:@%+-][\w./,=:@%+#-]*$/.test(word) ? word : quoted(word)))
    .join(" ");
}

/** The command's flags for a reading. `path` gives the argument for one of the further files. */
export function flagsOfReading(
  reading: StatedReading,
  path: (file: StatedFile) => string = (file) => nameOf({ ...file, name: file.name || "FILE" }),
): string[] {
  const {
    with: other,
    leftWhere,
    everyone,
    tables = [],
    pairTables = [],
    redWhere,
    empty,
  } = reading;
  const flag = (name: string, value: unknown): string[] =>
    value === undefined ? [] : [name, `${value}`];
  return [
    ...flagsOf(reading),
    ...flag("--sides", reading.sides && [reading.sides.left, reading.sides.right]),
    ...flag("--with", other && path(other)),
    ...flag("--left-where", leftWhere),
    ...(everyone ? ["--everyone"] : []),
    ...tables.flatMap((file) => ["--table", path(file), ...flag("--on", file.on)]),
    ...pairTables.flatMap((file) => ["--pair-table", (file.as ? `${file.as}=` : "") + path(file)]),
    ...flag("--red-where", redWhere),
    ...flag("--empty", empty),
  ];
}

const KINDS = {
  name: "string",
  on: "string",
  as: "string",
  leftWhere: "string",
  redWhere: "string",
  everyone: "boolean",
  empty: "number",
};

/** The `reading` of a result that nobody has checked. Throws an `ArgumentError` if it is malformed. */
export function readingIn({ reading = {} }: { readonly reading?: unknown }): StatedReading {
  checkObject("reading", "it", reading as object);
  const { sides = {}, with: other = {}, tables = [], pairTables = [] } = reading as StatedReading;
  if (![tables, pairTables].every(Array.isArray)) {
    throw new ArgumentError("reading: tables and pairTables must be lists");
  }
  for (const file of [reading, sides, other, ...tables, ...pairTables] as StatedFile[]) {
    checkReadOptions("reading", file);
    for (const [key, kind] of Object.entries(KINDS)) {
      const value = file[key as keyof StatedFile];
      if (value === undefined || typeof value === kind) continue;
      throw new ArgumentError(`reading: ${key} must be a ${kind}, not ${quote(value)}`);
    }
  }
  return reading as StatedReading;
}

/** The options that read the inputs as `stated` says. Whatever the caller gives comes first. */
export function asStated(
  stated: StatedReading,
  input: Input,
  given: GraphInputOptions,
): GraphInputOptions {
  const { sides, leftWhere, everyone, redWhere, empty, tables = [], pairTables = [] } = stated;
  // A column's number in a file says nothing of a program's objects, nor the other way round.
  const own = isSource(input) === (stated.name !== undefined) ? statedIn(stated) : {};
  const [other] = filesAsStated(
    stated.with ? [stated.with] : [],
    given.with ? [given.with] : [],
    "--with",
  );
  return {
    ...defined({ ...own, sides, leftWhere, everyone, redWhere, empty }),
    ...defined(given),
    with: other?.table,
    tables: filesAsStated(tables, given.tables ?? [], "--table"),
    pairTables: filesAsStated(pairTables, given.pairTables ?? [], "--pair-table"),
  };
}

/** Files are told apart by their names, or by their order once one has been renamed. */
function filesAsStated(
  stated: readonly StatedFile[],
  entries: readonly (Rows | TableInput)[],
  flag: string,
): TableInput[] {
  const given = entries.map(joined);
  if (given.length < stated.length) {
    const names = stated.flatMap(({ name }) => name || []);
    const listed = names.length === stated.length ? quoteAll(names) : `${stated.length} of them`;
    throw new InputError(
      `verify needs the tables that the result was made with: give ${flag} for ${listed}`,
    );
  }
  const rest = [...given];
  const named = stated.flatMap((file) => {
    const at = rest.findIndex(({ table }) => isSource(table) && isStated(statedFile(table), file));
    return at < 0 ? [] : rest.splice(at, 1);
  });
  return (named.length === stated.length ? [...named, ...rest] : given).map(
    ({ table, ...how }, at) => {
      const { on, as } = stated[at] ?? {};
      const file = isSource(table) ? { ...statedIn(stated[at] ?? {}), ...defined(table) } : table;
      return { on, as, ...defined(how), table: file };
    },
  );
}

function isStated({ name, sheet }: StatedFile, stated: StatedFile): boolean {
  return name === stated.name && (sheet === undefined || sheet === stated.sheet);
}

/** What to add to the reason why a result fails. Only one of an earlier release lacks its reading. */
export function changeOfReading(
  result: { readonly reading?: unknown },
  corrections: readonly string[],
): string {
  if (result.reading || corrections.length === 0) return "";
  return `. The result is of an earlier release, and the reading has changed since. ${corrections.join(" ")}`;
}
