/**
 * What the page asks of its worker. Every request carries all that it depends on, so a worker that
 * does not stop can be thrown away without losing anything.
 */
import type { ChosenPair, PairTable, Repair, Table } from "@exact-matching/core";
import type { FileOptions, Layout } from "@exact-matching/io";
import type { Badge } from "@exact-matching/report/internal/pages";
import type { KnownColumn } from "@exact-matching/rules";

/** How to read a file, where the user has said. Each but `sheet` is a flag of the command. */
export type Choices = Pick<
  FileOptions,
  | "sheet"
  | "format"
  | "header"
  | "left"
  | "right"
  | "delimiter"
  | "decimal"
  | "split"
  | "encoding"
  | "padRows"
>;

export interface Source {
  /** Stands for `bytes`, which never change. */
  readonly id: number;
  readonly name: string;
  readonly bytes: Blob;
  readonly origin: "file" | "page" | "example";
  readonly choices: Choices;
}

export interface Input {
  readonly pairs: Source;
  readonly tables: readonly Source[];
  readonly pool: boolean;
}

export interface AssignQuestion {
  readonly command: "assign" | "tradeoff";
  readonly rules: readonly string[];
  readonly empty?: number;
}

/** The paper's question. `red` is the condition that makes a pair red. */
export type RedQuestion = {
  readonly red: string;
  readonly maximum: boolean;
  readonly empty?: number;
} & (
  | { readonly command: "solve"; readonly k: number; readonly exact: boolean }
  | { readonly command: "counts" }
);

export type Question = AssignQuestion | RedQuestion;

export interface Run {
  readonly input: Input;
  readonly question: Question;
}

/** How one file was read, or why it was not. */
export interface SourceView {
  readonly error?: string;
  readonly format?: Layout;
  readonly summary?: string;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  /** The headings of the file's own columns, as far as they can be told. */
  readonly headings: readonly string[];
  readonly sheets: readonly string[];
  readonly sheet?: string;
  readonly preview?: {
    readonly headings: readonly string[];
    readonly rows: readonly (readonly string[])[];
    readonly rowCount: number;
  };
}

export interface MenuColumn extends KnownColumn {
  /** The column that decides its value, if there is one: a project has its places. */
  readonly key?: string;
}

export interface NameColumn {
  /** What a rule calls it. */
  readonly name: string;
  readonly heading: string;
  readonly count: number;
}

/** The pairs with their tables. */
export interface Joined {
  readonly left: NameColumn;
  readonly right: NameColumn;
  readonly columns: readonly MenuColumn[];
}

export interface Overview {
  readonly pairs: SourceView;
  readonly tables: readonly SourceView[];
  /** Present if every file could be read and joined. */
  readonly joined?: Joined;
  /** Why the tables do not join. */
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
  /** The further rule with which `assign` returns this point. */
  readonly rule: string;
}

export interface Answer {
  readonly badges: readonly Badge[];
  /** The report's own markup, in which users' text is escaped. */
  readonly markup: Readonly<Record<"headline" | "lead" | "sections" | "details", string>>;
  /** The warnings, and how the files were read, as the command prints them. */
  readonly notes: readonly string[];
  readonly files?: { readonly result: Blob; readonly report: Blob };
  /** A row for each of `pairs`, in their order. */
  readonly chosen?: { readonly pairs: readonly ChosenPair[]; readonly rows: PairTable };
  /** For a conflict: each of these alone removes it. */
  readonly repairs?: readonly Repair[];
  readonly curve?: {
    readonly goals: readonly string[];
    readonly points: readonly Point[];
    readonly rows: Table;
  };
}

export interface Requests {
  read(request: Input): Overview;
  review(request: Run): Review;
  answer(request: Run & { readonly highs: string }): Answer;
  /** A file's text, in whichever encoding it was saved. */
  decode(request: Blob): string;
  /** A table as a workbook, with another heading over its first column. */
  rehead(request: { readonly input: Input; readonly at: number; readonly heading: string }): Blob;
  write(request: { readonly rows: Table; readonly format: "xlsx" | "csv" }): Blob;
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
