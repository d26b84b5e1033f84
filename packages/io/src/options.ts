import { ArgumentError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";

import type { Palette } from "./table/palette.ts";

/** The layouts that `format` can name. A workbook's sheet may have any of the first four. */
export const formats = [
  "edge-list",
  "grid",
  "matrix",
  "ranking",
  "preflib",
  "matrix-market",
  "json",
  "graphml",
] as const;

export type Layout = (typeof formats)[number];

/** What `readGraph` calls a layout. A matrix counts as a grid, and rankings as an edge list. */
export type Format = "edge-list" | "grid" | "matrix-market" | "json";

/** What a file leaves open. Each option but `fileName` and `sheet` is the command's flag of the same name. */
export interface FileOptions {
  /** What messages call a table. An ending such as .mtx or .json settles the format. */
  readonly fileName?: string;
  readonly format?: Layout;
  /** A label of the WHATWG Encoding Standard, such as "shift_jis". A byte-order mark overrides it. */
  readonly encoding?: string;
  /** One character, or "comma", "semicolon", "tab", "bar" or "space". */
  readonly delimiter?: string;
  /** Whether an edge list has a header (`--header`, `--no-header`). */
  readonly header?: boolean;
  /**
   * The columns of left names: a heading, a number from 1, or numbers such as "3-27" or "2,5".
   * Several are joined by a space. In JSON, a field of each edge.
   */
  readonly left?: string;
  /** The columns of right names, likewise. */
  readonly right?: string;
  /** The columns whose cells name what the row's person chose, best first. One holds a whole list. */
  readonly choices?: string;
  /** The columns whose headings are the right names, and whose cells give `value`. */
  readonly options?: string;
  /** Of the rows that share their cell in this column, only the last counts. */
  readonly latest?: string;
  /** What a person did not choose is a pair too, with this `rank` or `value`. */
  readonly unlisted?: number;
  /** Whether names that differ only in letter case, accents or punctuation are one name. */
  readonly alike?: "same" | "different";
  /** The column of colours. */
  readonly color?: string;
  /** The values that mean red, in place of r, 1 and true. */
  readonly red?: readonly string[];
  /** The values that mean blue, in place of b, 0 and false. */
  readonly blue?: readonly string[];
  /** The values that mean no edge. */
  readonly skip?: readonly string[];
  /** In graphology and NetworkX files, the node attribute that tells the two sides apart. */
  readonly side?: string;
  /** In Matrix Market files, whether a stored zero is a blue edge. By default it is no edge. */
  readonly keepZeros?: boolean;
  /** In Matrix Market files, whether a vast matrix with few entries keeps all its empty rows and columns. */
  readonly keepEmpty?: boolean;
  /** In a grid, whether a short row ends in empty cells. By default it is an error. */
  readonly padRows?: boolean;
  /** The decimal mark of the file's numbers. The other mark then sets off thousands. */
  readonly decimal?: "point" | "comma";
  /** What separates the options that one cell lists, as for `delimiter`; or "none". */
  readonly split?: string;
  /** The sheet of a workbook, by name or by number from 1. By default the first that has cells. */
  readonly sheet?: string;
  /** Whether both columns hold one set of names, to be paired among themselves. */
  readonly pool?: boolean;
}

/** `FileOptions` whose `format` is one that `readGraph` also reports. */
export interface ReadOptions extends FileOptions {
  readonly format?: Format;
}

type Kind = "a string" | "a number" | "true or false" | "a list of strings";

export const fileOptionKinds: Readonly<Record<keyof FileOptions, Kind>> = {
  fileName: "a string",
  format: "a string",
  encoding: "a string",
  delimiter: "a string",
  header: "true or false",
  left: "a string",
  right: "a string",
  choices: "a string",
  options: "a string",
  latest: "a string",
  unlisted: "a number",
  alike: "a string",
  color: "a string",
  red: "a list of strings",
  blue: "a list of strings",
  skip: "a list of strings",
  side: "a string",
  keepZeros: "true or false",
  keepEmpty: "true or false",
  padRows: "true or false",
  decimal: "a string",
  split: "a string",
  sheet: "a string",
  pool: "true or false",
};

const WORDS: Record<"format" | "decimal" | "alike", readonly string[]> = {
  format: formats,
  decimal: ["point", "comma"],
  alike: ["same", "different"],
};

const PARTNERS = ["right", "choices", "options"] as const;

export function checkReadOptions(call: string, options: FileOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new ArgumentError(`${call}: the options must be an object, not ${quote(options)}`);
  }
  for (const [name, kind] of Object.entries(fileOptionKinds)) {
    const value = options[name as keyof FileOptions];
    if (value !== undefined && kindOf(value) !== kind) {
      throw new ArgumentError(`${call}: ${name} must be ${kind}, not ${quote(value)}`);
    }
  }
  for (const [name, words] of Object.entries(WORDS)) {
    const word = options[name as keyof typeof WORDS];
    if (word !== undefined && !words.includes(word)) {
      throw new ArgumentError(`--${name} must be one of ${quoteAll(words)}, not ${quote(word)}`);
    }
  }
  const { format } = options;
  const [flag, other] = PARTNERS.filter((name) => options[name] !== undefined);
  if (other) {
    throw new ArgumentError(
      `--${flag} and --${other} both say where the partners are; give one of them`,
    );
  }
  if (flag && flag !== "right" && format && !USES[format].includes(flag)) {
    throw new ArgumentError(`--${flag} does not go with --format ${format}; leave out --format`);
  }
}

/** The command's arguments for these options. `fileName` and `sheet` are part of the file's name. */
export function flagsOf(options: FileOptions): string[] {
  checkReadOptions("flagsOf", options);
  return (Object.keys(fileOptionKinds) as (keyof FileOptions)[]).flatMap((name) => {
    const value = options[name];
    if (value === undefined || name === "fileName" || name === "sheet") return [];
    if (value === false) return name === "header" ? ["--no-header"] : [];
    return value === true
      ? [flagOf(name)]
      : [value].flat().flatMap((one) => [flagOf(name), String(one)]);
  });
}

function flagOf(name: keyof FileOptions): string {
  return `--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
}

function kindOf(value: unknown): Kind | undefined {
  if (Number.isFinite(value)) return "a number";
  if (typeof value === "string") return "a string";
  if (typeof value === "boolean") return "true or false";
  const isList = Array.isArray(value) && value.every((entry) => typeof entry === "string");
  return isList ? "a list of strings" : undefined;
}

/** What messages call the table that is read with these options. */
export function tableName({ fileName, sheet }: FileOptions, otherwise: string): string {
  if (fileName === undefined) return otherwise;
  return sheet === undefined ? fileName : `${fileName}#${sheet}`;
}

/** What the caller wants of a file. */
export interface Request {
  readonly options: FileOptions;
  readonly palette: Palette;
  /** Whether the values will be read as colours. */
  readonly isColored: boolean;
}

const VALUES = ["red", "blue", "skip"] as const;
const CELLS = ["delimiter", "header", "decimal", "left", "latest", "split", ...VALUES] as const;

/** The options that each format has a use for, beside those that all have. */
const USES: Record<Layout, readonly (keyof FileOptions)[]> = {
  "edge-list": [...CELLS, "right", "color", "padRows"],
  grid: [...CELLS, "options", "padRows"],
  matrix: [...CELLS, "options", "padRows"],
  ranking: [...CELLS, "right", "choices"],
  preflib: VALUES,
  "matrix-market": ["keepZeros", "keepEmpty"],
  json: [...VALUES, "left", "right", "color", "side"],
  graphml: [...VALUES, "left", "right", "color", "side"],
};

export function unusedOptions(
  format: Layout,
  { options, isColored }: Request,
  isWorkbook: boolean,
): string[] {
  const isUsed = (name: keyof FileOptions): boolean => {
    if (name === "padRows" && format === "edge-list") return !isColored;
    if (name === "sheet") return isWorkbook;
    if (isWorkbook && (name === "delimiter" || name === "decimal")) return false;
    return USES[format].includes(name) && (isColored || (name !== "red" && name !== "blue"));
  };
  const flags = [...new Set(Object.values(USES).flat()), "sheet" as const]
    .filter((name) => !isUsed(name))
    .filter((name) => (Array.isArray(options[name]) ? options[name].length > 0 : options[name]))
    .map((name) => (name === "sheet" ? "the name of a sheet" : flagOf(name)));
  return flags.length > 0 ? [`Ignored ${flags.join(", ")}: not used with this format.`] : [];
}
