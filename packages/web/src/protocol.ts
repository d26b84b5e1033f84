/**
 * What the page asks of its worker. Every request carries all that it depends on, and every reply is
 * plain data, so a worker that does not stop can be thrown away without losing anything.
 */
import type { BySide, PairTable, Table } from "@exact-matching/core";
import type { JoinReport, KnownColumn, Predicate } from "@exact-matching/engine/internal/language";
import type { ColumnRole } from "@exact-matching/io";
import type { Badge } from "@exact-matching/report/internal/pages";
import type { Contents, Data, Quota } from "./job/job.ts";
import type { Arrival } from "./job/parts.ts";

/** What the downloads are called, and so the files in the commands. */
export const RULES_FILE = "rules.txt";
export const RESULT_FILE = "result.json";

export const NOTHING_FOUND = "The search was stopped before it had found anything.";

export interface Input {
  readonly data: Data;
  readonly contents: Contents;
}

export interface RulesQuestion {
  readonly command: "assign" | "tradeoff";
  readonly rules: readonly string[];
  /** Asks why no pair that meets this was chosen. */
  readonly why?: Predicate;
}

export interface Run<Question = RulesQuestion | Quota> {
  readonly input: Input;
  readonly question: Question;
  readonly empty?: number;
}

/** How one part was read, or why it was not. */
export interface PartView {
  /** Its first rows as they stand. A file that is not made of cells has its first pairs here. */
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly isWhole: boolean;
  readonly sheets: readonly string[];
  readonly sheet?: string;
  readonly roles?: readonly ColumnRole[];
  /** Of what was read, the rows and the headings. */
  readonly rowCount?: number;
  readonly columns?: readonly KnownColumn[];
  readonly summary?: string;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  readonly join?: JoinReport;
  readonly error?: string;
}

export interface MenuColumn extends KnownColumn {
  /** The column that decides its value, if there is one: a project has its places. */
  readonly key?: string;
  /** Whether it is 1 for the pairs in a table, and 0 for the others. */
  readonly isListing?: boolean;
}

/** The pairs with the tables that could be joined. */
export interface Joined {
  /** What rules call the two columns of names. */
  readonly sides: BySide<string>;
  /** Their headings in the files, which a rule may use too. */
  readonly headings: BySide<string>;
  readonly counts: BySide<number>;
  readonly pool: boolean;
  readonly pairCount: number;
  readonly first: PairTable;
  readonly columns: readonly MenuColumn[];
  readonly warnings: readonly string[];
}

export interface Overview {
  /** By their ids. */
  readonly parts: ReadonlyMap<number, PartView>;
  /** Who is on the left, as stated or proposed. */
  readonly split?: Predicate;
  readonly joined?: Joined;
  /** Why there are no pairs, where that is the fault of no one part. */
  readonly error?: string;
}

/** What the rules come to on the user's data. */
export interface Review {
  /** By the text of the rule or condition. */
  readonly mistakes: ReadonlyMap<string, string>;
  /** A fault that belongs to no one rule. */
  readonly error?: string;
  readonly assumed: readonly string[];
  readonly notes: readonly string[];
}

export interface Point {
  readonly values: readonly number[];
  /** The further rule with which `assign` returns this point, if its second goal can be a limit. */
  readonly rule?: string;
}

/** One way out of a conflict. */
export interface Advice {
  readonly text: string;
  /** All the rules that it comes to. */
  readonly rules: readonly string[];
}

export interface Chosen {
  readonly rows: PairTable;
  /** For each row, what tells it from the others with its two names. */
  readonly marks: readonly Predicate[];
  readonly names: BySide<readonly string[]>;
}

export interface Answer {
  readonly badges: readonly Badge[];
  /** The report's own markup, in which users' text is escaped. */
  readonly markup: Readonly<Record<"headline" | "lead" | "sections" | "details", string>>;
  /** The warnings, and how the files were read, as the command prints them. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** Of two answers to one question, the better is greater in the first place where they differ. */
  readonly standing: readonly number[];
  readonly report: string;
  readonly result: Blob;
  /** The workbook. Its first sheet is the CSV file too. */
  readonly sheets?: readonly Table[];
  readonly units?: Table;
  readonly commands: { readonly repeat: string; readonly verify?: string };
  readonly chosen?: Chosen;
  /** Whether a tie decided who got what. */
  readonly isTied?: boolean;
  readonly advice?: readonly Advice[];
  readonly why?: readonly string[];
  readonly curve?: { readonly goals: readonly string[]; readonly points: readonly Point[] };
}

export interface Requests {
  /** The first cells of a file that is not yet part of the job. */
  glance(request: { readonly name: string; readonly content: Blob }): Arrival["sheets"];
  read(request: Input): Overview;
  review(request: Run): Review;
  answer(request: Run & { readonly highs: string }): Answer;
  /** A file's text, in whichever encoding it was saved. */
  decode(request: Blob): string;
  write(request: { readonly sheets: readonly Table[]; readonly format: "xlsx" | "csv" }): Blob;
}

export type RequestOf<Name extends keyof Requests> = Parameters<Requests[Name]>[0];
export type ReplyTo<Name extends keyof Requests> = ReturnType<Requests[Name]>;

export type ToWorker =
  | { readonly id: number; readonly name: keyof Requests; readonly request: unknown }
  | { readonly id: number; readonly stop: true };

export type FromWorker =
  | { readonly id: number; readonly progress: string }
  | { readonly id: number; readonly reply: unknown }
  | { readonly id: number; readonly error: string };
