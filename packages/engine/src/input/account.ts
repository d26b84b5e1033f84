/** What is said of the tables once `rules` has joined them: to people, and in a result. */
import { InputError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";
import { formatPredicate, type JoinReport, type Preview, RuleError } from "@exact-matching/rules";
import { type InputOptions, joined, type Rows } from "./options.ts";
import { joinRemarks, type Remarks } from "./remarks.ts";
import { defined } from "./source.ts";
import { type StatedReading, statedFile, statedPairs } from "./stated-reading.ts";
import type { Tables } from "./tables.ts";

type Findings = Pick<Preview, "warnings" | "notes" | "joins">;

export function accountOf(
  tables: Tables,
  findings: Findings,
  options: InputOptions,
): { reading: StatedReading; remarks: Remarks } {
  const reading = readingOf(tables, findings.joins, options);
  return { reading, remarks: remarksOf(tables, findings, reading) };
}

/** An error of `rules`, with what helps to place it. */
export function explained(error: unknown, { pairs, reads, remarks }: Tables): unknown {
  if (!(error instanceof InputError)) return error;
  const condition = "list" in pairs ? pairs.leftWhere : undefined;
  if (typeof condition === "string" && error.message.startsWith(`"${condition}"`)) {
    error.message = `--left-where ${error.message}`;
  }
  if (error instanceof RuleError && reads.first.table.rowCount === 0) {
    error.message += ". The input has no rows";
  }
  // A column that is not there is often the first sign of a misread file.
  return Object.assign(error, { warnings: remarks.warnings, corrections: remarks.corrections });
}

/** What `rules` said of the tables, and how it made the pairs, after what the readers said. */
function remarksOf(
  { remarks, reads, options: { pool } }: Tables,
  { warnings, notes, joins }: Findings,
  { leftWhere, everyone }: StatedReading,
): Remarks {
  const [list, other] = [reads.first, reads.with].map((read) => read?.source && read.table.name);
  const ways = [
    other && `each row of ${list} with each row of ${other}`,
    leftWhere && `each row of ${list} where ${leftWhere} with each of the others`,
    everyone && `each row of ${list} with each other row${pool ? "" : ", in both directions"}`,
  ];
  return joinRemarks(remarks, {
    warnings: [...warnings, ...notes],
    notes: [
      ...ways.flatMap((way) => (way && list ? printable(`The pairs are ${way}.`) : [])),
      // To a program that gave no file, a note has always been a warning.
      ...joins.flatMap(({ text }, at) =>
        [...reads.tables, ...reads.pairTables][at].source ? text : [],
      ),
    ],
    corrections: joins.flatMap(({ table, total }) =>
      total === undefined ? [] : `${table}: its row ${quote(total)} is now skipped as totals.`,
    ),
  });
}

/** All that was stated or worked out in reading and joining. */
function readingOf(
  { reads, pairs }: Tables,
  joins: readonly JoinReport[],
  options: InputOptions,
): StatedReading {
  const { leftWhere, everyone, sides } = options;
  const keys = joins
    .filter(({ kind }) => kind === "table")
    .map(({ on }) => on && `${on.its}=${on.known}`);
  const listed = <Entry>(entries: Entry[]): Entry[] | undefined =>
    entries.length > 0 ? entries : undefined;
  return defined({
    ...statedPairs(reads.first, options),
    // Neither proposal is stated: a list's names may be no column at all, and `header` is for both lists.
    ...("list" in pairs && {
      left: reads.first.source?.left ?? options.left,
      header: reads.first.source?.header ?? options.header,
    }),
    sides: sides && defined({ left: sides.left, right: sides.right }),
    with: reads.with && statedFile(reads.with.source),
    leftWhere: typeof leftWhere === "object" ? formatPredicate(leftWhere) : leftWhere,
    everyone: everyone || undefined,
    tables: listed(
      reads.tables.map(({ source }, at) =>
        defined({ ...statedFile(source), on: keys[at] ?? joined(options.tables?.[at] as Rows).on }),
      ),
    ),
    pairTables: listed(
      reads.pairTables.map(({ source }, at) =>
        defined({ ...statedFile(source), as: joined(options.pairTables?.[at] as Rows).as }),
      ),
    ),
  });
}
