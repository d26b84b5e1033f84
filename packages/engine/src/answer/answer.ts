import type { Verdict, VerifyOptions } from "@exact-matching/certificate";
import type { Assignment, Table } from "@exact-matching/core";
import type { Page } from "@exact-matching/report/internal/pages";
import type { StatedReading } from "../input/stated-reading.ts";

/** What the engine adds to a solver's result. Results of earlier releases lack it. */
export interface Provenance {
  /** Of a result of version 2. "pool" is `solve` or `counts` in a pool. */
  readonly kind?: "assign" | "pool" | "tradeoff";
  readonly reading?: StatedReading;
  /** Present if the check was skipped. */
  readonly checked?: false;
  /** If it was asked: the result of the same rules, and one more that demands a pair. */
  readonly why?: Assignment;
}

/** A result, and what can be handed out of it. */
export interface Answer<Result> {
  readonly result: Result & Provenance;
  /** The checker's word. Absent if the check was skipped, and for what carries no proof. */
  readonly verdict?: Extract<Verdict, { accepted: true }>;
  /** The chosen pairs, or the points of a trade-off. */
  rows(): Promise<Table>;
  /** The same as CSV, where there is a quicker way than through `rows`. */
  csv?(): Iterable<string>;
  /** The workbook, where it has more than `rows`. */
  sheets?(): Promise<Table[]>;
  /** The report. The options are for work that it needs beyond the result. */
  page(options?: VerifyOptions): Promise<Page>;
}

/** `kind` stands next to `version`, and `reading` before the long lists. */
export function stamped<Result extends { readonly version: number }>(
  result: Result,
  kind: Provenance["kind"],
  reading: StatedReading | undefined,
): Result & Provenance {
  const head = { version: result.version, ...(result.version === 2 && { kind }) };
  return { ...head, ...(reading && { reading }), ...result };
}
