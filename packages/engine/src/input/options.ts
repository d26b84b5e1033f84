/** What can be given to the engine, and what is said of how to take it. */
import type { PairTable, Table } from "@exact-matching/core";
import { type FileOptions, fileOptionKinds } from "@exact-matching/io";
import { defined, type Source } from "./source.ts";

/** An object for each possible pair, or a table from `readPairs`. */
export type Pairs = Iterable<object> | PairTable;

/** The pairs, as a program's values or as a file. */
export type Input = Pairs | Source;

/** Objects, a table from `readTable`, or a file. */
export type Rows = Iterable<object> | Table | Source;

/** Of the readers' options, only `encoding` and `decimal` also hold for the other files. */
export interface InputOptions extends Omit<FileOptions, "fileName"> {
  /** More columns. Each table is joined on its first. */
  readonly tables?: readonly Rows[];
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
