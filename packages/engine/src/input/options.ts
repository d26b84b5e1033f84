/** What can be given to the engine, and what is said of how to take it. */
import type { PairTable, Table } from "@exact-matching/core";
import { type FileOptions, fileOptionKinds } from "@exact-matching/io";
import type { Predicate, TableOptions } from "@exact-matching/rules";
import { defined, type Source } from "./source.ts";

/** An object for each possible pair, or a table from `readPairs`. */
export type Pairs = Iterable<object> | PairTable;

/** Objects, a table from one of the readers, or a file. */
export type Rows = Iterable<object> | Table | Source;

/** The pairs, or the list that they are made from. */
export type Input = Rows;

/** A table, and how it is joined: `on` is "its column=a known one". */
export interface TableInput {
  readonly table: Rows;
  readonly on?: string;
}

/** A table of pairs. `as` names a column that is 1 for the pairs that it lists, and else 0. */
export interface PairTableInput {
  readonly table: Rows;
  readonly as?: string;
}

/** With one of these, the input is a list of names, and the pairs are made from it. */
export interface ListOptions {
  /** Each row of the input is paired with each row of this. */
  readonly with?: Rows;
  /** The rows that meet this are paired with those that do not. */
  readonly leftWhere?: string | Predicate;
  /** Each row is paired with each other row. */
  readonly everyone?: boolean;
}

/** Of the readers' options, `encoding` and `decimal` hold for every file, and `header` for both lists. */
export interface InputOptions extends Omit<FileOptions, "fileName">, ListOptions {
  /** What rules and answers call the two sides, such as "student" and "project". */
  readonly sides?: TableOptions["sides"];
  /** More columns, joined on one name or one known column. */
  readonly tables?: readonly (Rows | TableInput)[];
  /** More columns, joined on both names. */
  readonly pairTables?: readonly (Rows | PairTableInput)[];
  /** The number to take for a cell that has none. */
  readonly empty?: number;
}

export interface GraphInputOptions extends InputOptions {
  /** The pairs that meet this condition are red. Without it, the input must give colours. */
  readonly redWhere?: string;
}

/** Those of the options that the readers of `io` take. */
export function fileOptionsIn(options: object): FileOptions {
  const names = Object.keys(fileOptionKinds) as (keyof FileOptions)[];
  return defined(Object.fromEntries(names.map((name) => [name, (options as FileOptions)[name]])));
}

/** An entry of `tables` or `pairTables` in its longer form. */
export function joined(entry: Rows | TableInput | PairTableInput): TableInput & PairTableInput {
  const isLong = typeof entry === "object" && entry !== null && "table" in entry;
  return isLong ? entry : { table: entry as Rows };
}

/** The flags that are given, of the three that make pairs from lists. */
export function listFlags({ with: other, leftWhere, everyone }: ListOptions): string[] {
  const flags = { "--with": other, "--left-where": leftWhere, "--everyone": everyone || undefined };
  return Object.keys(defined(flags));
}
