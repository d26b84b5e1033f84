import type { Column, Graph, PairTable, Side } from "@exact-matching/core";
import type { FileOptions, Format, Layout } from "./options.ts";

/** A column "about" describes the row's person, or in a list its pair. */
export type Role = "left" | "right" | "choice" | "option" | "color" | "about";

export interface ColumnRole {
  /** Counted from 1. */
  readonly column: number;
  /** Empty if it has none. */
  readonly heading: string;
  readonly role: Role;
}

/** How a file was read. `summary`, `notes` and `warnings` are for people, and safe to print. */
export interface Reading<Kind extends Layout = Format> {
  readonly format: Kind;
  /** Absent if the input was a string. */
  readonly encoding?: string;
  /** For a workbook: the sheet that was read, and all that it has. */
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  /** For delimited text. " " stands for any run of spaces and tabs. */
  readonly delimiter?: string;
  /** The line of the header, if there is one. */
  readonly headerLine?: number;
  /** For an edge list, the columns used, counted from 1. Only the reading of a graph has them. */
  readonly columns?: { readonly left: number; readonly right: number; readonly color: number };
  /** For delimited text and workbooks: what each column that is not empty was taken for. */
  readonly roles?: readonly ColumnRole[];
  /** The options given, with all that was proposed. Reading with them gives the very same pairs. */
  readonly stated?: FileOptions;
  /** For a vast matrix with few entries: how many empty rows and columns were left out. */
  readonly omitted?: number;
  /** One line: the format, and where the names and colours came from. */
  readonly summary: string;
  /** What was dropped, merged or assumed, a sentence each. */
  readonly notes: readonly string[];
  /** Signs that the file may not mean what was read. To be shown prominently; absent if none. */
  readonly warnings?: readonly string[];
  /** Where an earlier release read this file otherwise, so that a result saved with it may not verify. */
  readonly corrections?: readonly string[];
}

/** A reading in the making. */
export interface Account extends Omit<Reading<Layout>, "encoding" | "summary"> {
  /** The clauses of the summary. The first names the format. */
  readonly clauses: readonly string[];
  /** The stated size of a matrix whose empty rows and columns were left out. */
  readonly declared?: { readonly left: number; readonly right: number };
}

/** What the reader of a layout hands back. In a row that is to be skipped, a name may be empty. */
export interface Listed extends Account {
  readonly table: PairTable;
  /** What a row of the table was in the file. */
  readonly unit: "row" | "cell" | "edge" | "entry";
  /** The column that the palette is about, if the layout or the options single one out. */
  readonly valueColumn?: number;
  /** The table's columns that describe one side, with a row for each of its names. */
  readonly ofNames?: Readonly<Record<Side, readonly Column[]>>;
  /** Where finding every row's line would be slow, this stands in for the table's `lines`. */
  readonly lineOf?: (row: number) => number;
}

export interface Colored extends Account {
  readonly graph: Graph;
}

/** A sentence, or what stands in its place when its condition fails. */
export type Remark = string | false | undefined;

/** What one step of a reading has to say. */
export type Remarks = Partial<Record<"notes" | "warnings" | "corrections", readonly Remark[]>>;

/** The account with what these steps have to say, in their order. */
export function noted<Kind extends Remarks>(
  account: Kind,
  ...steps: readonly (Remarks | undefined)[]
): Kind & Record<keyof Remarks, string[]> {
  const all = (kind: keyof Remarks): string[] =>
    [account, ...steps].flatMap((step) => step?.[kind] ?? []).flatMap((remark) => remark || []);
  return {
    ...account,
    notes: all("notes"),
    warnings: all("warnings"),
    corrections: all("corrections"),
  };
}
