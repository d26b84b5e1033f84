/**
 * A job is all that the user has given and said, as plain JSON. It holds no cell: each part refers
 * to a file, so every reading starts from the file as it is now.
 */
import type { BySide } from "@exact-matching/core";
import type { JoinKey, Predicate } from "@exact-matching/engine/internal/language";
import type { ColumnRole, FileOptions } from "@exact-matching/io";
import type { Entry } from "./entries.ts";

/** Where the pairs come from. "choices" and "pairs" list them; the others make them from lists. */
export const KINDS = ["choices", "lists", "pairUp", "samples", "gifts", "pairs"] as const;
export type Kind = (typeof KINDS)[number];

/** The pairs or the first list, the second list, a table about names, and one about pairs. */
export const USES = ["main", "with", "table", "pairs"] as const;
export type Use = (typeof USES)[number];

export interface FileRef {
  readonly name: string;
  /** Stands for the bytes, which never change. A mended file has another. */
  readonly stamp: string;
  /** Whether the user has no such file: it was pasted, or is the example. */
  readonly origin?: "paste" | "example";
}

/** The bytes of files, by their stamps. */
export type Contents = Readonly<Record<string, Blob>>;

/** One file, or one sheet of a workbook. Whatever is absent is left to the readers. */
export interface Part {
  readonly id: number;
  readonly file: FileRef;
  readonly use: Use;
  readonly reading: FileOptions;
  readonly roles?: readonly ColumnRole[];
  /** How a table is joined. */
  readonly on?: JoinKey;
  /** Of a table of pairs: the column that is 1 for those that it lists. */
  readonly as?: string;
}

export interface Data {
  /** Given with the first files. An answer to another job is not even an old answer to this one. */
  readonly id?: string;
  readonly kind: Kind;
  /** In the order of `USES`. */
  readonly parts: readonly Part[];
  /** The user's words for the two sides. */
  readonly called?: Partial<BySide<string>>;
  /** Of the kind "pairs": whether both columns hold the same names. */
  readonly pool?: boolean;
  /** Of the kind "samples": who is on the left. */
  readonly split?: Predicate;
}

export const ASKS = ["most", "exact", "counts"] as const;

/** The paper's question: one partner each, no costs, and one kind of pair that is counted. */
export interface Quota {
  readonly where: Predicate;
  readonly ask: (typeof ASKS)[number];
  readonly k: number;
  readonly maximum: boolean;
}

export interface Job {
  readonly data: Data;
  /** Absent until the user changes one. Till then they follow the data. */
  readonly rules?: readonly Entry[];
  /** If present, it is asked in place of the rules. */
  readonly quota?: Quota;
  readonly empty?: number;
}

export const NO_JOB: Job = { data: { kind: "pairs", parts: [] } };

export function isPool({ kind, pool }: Data): boolean {
  return kind === "pairUp" || (kind === "pairs" && pool === true);
}

export function isFromLists({ kind }: Data): boolean {
  return kind !== "choices" && kind !== "pairs";
}

/** Each file once. */
export function filesOf({ parts }: Data): FileRef[] {
  return [...new Map(parts.map(({ file }) => [file.stamp, file])).values()];
}

export function nextId(items: readonly { readonly id: number }[]): number {
  return items.reduce((most, { id }) => Math.max(most, id), 0) + 1;
}
