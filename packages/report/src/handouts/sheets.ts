/** The sheets of the workbook that is handed out. */
import type { Table } from "@exact-matching/core";
import { type Allocation, definitionsOf, labelOf } from "./allocation.ts";
import { type Balance, balanceOf } from "./balance.ts";
import { namedTable, numberColumn, tableOf, textColumn } from "./columns.ts";
import { findingsOf } from "./findings.ts";
import { listingSides, listsTable } from "./lists.ts";
import { groupNoun, type People, peopleOf } from "./people.ts";
import { rotaTable } from "./rota.ts";
import { unitsTable } from "./units.ts";
import { assignmentHeadline, assignmentRemarks, goalInWords, useInWords } from "./wording.ts";

/** What a sheet holds below its header. */
const MOST_ROWS = 1_048_575;
const MOST_NAMES = 50;
/** Well within a cell, even if every character has to be spelled out. */
const LONGEST_TEXT = 5000;

/** The first is the table of the pairs alone, under the name by which programs already find it. */
export function handoutSheets(
  allocation: Allocation & Required<Pick<Allocation, "rowsOf">>,
): Table[] {
  const people = peopleOf(allocation);
  const balance = balanceOf(allocation);
  const rota = rotaTable(allocation);
  const others = [
    ...(people
      ? [...listingSides(people).map((side) => listsTable(allocation, side)), leftOutTable(people)]
      : []),
    ...(rota ? [rota] : []),
    ...(balance.length > 0 ? [balanceTable(allocation, balance), unitsTable(allocation)] : []),
  ];
  const tooLong = others.filter(({ rowCount }) => rowCount > MOST_ROWS);
  const omissions = tooLong.map(
    ({ name }) => `"${name}" has more rows than a sheet holds, and is left out.`,
  );
  return [
    { ...allocation.rowsOf(allocation.result.pairs ?? []), name: "Sheet1" },
    ...others.filter((table) => !tooLong.includes(table)),
    summaryTable({ ...allocation, notes: [...omissions, ...(allocation.notes ?? [])] }, people),
  ];
}

function leftOutTable({ sides }: People): Table {
  const names = textColumn(
    "Left out",
    sides.flatMap(({ leftOut }) => leftOut),
  );
  const kinds = sides.flatMap(({ leftOut, noun }) => leftOut.map(() => noun.many));
  return namedTable("Left out", [names, textColumn("Among the", kinds)], 0);
}

function balanceTable(allocation: Allocation, balance: readonly Balance[]): Table {
  const figures = (["before", "after"] as const).flatMap((when) =>
    (["left", "right", "difference"] as const).map((part) =>
      numberColumn(
        `${part === "difference" ? "Standardised difference" : `Mean of ${labelOf(allocation, part)}`}, ${when}`,
        balance.map((row) => row[when][part] ?? Number.NaN),
      ),
    ),
  );
  return tableOf("Balance", [
    textColumn(
      "Covariate",
      balance.map(({ covariate }) => covariate),
    ),
    ...figures,
  ]);
}

function summaryTable(allocation: Allocation, people: People | undefined): Table {
  const { result, notes = [] } = allocation;
  const listed = (names: readonly string[]): string =>
    names.slice(0, MOST_NAMES).join("; ") +
    (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "");
  const ruleOf = (rule: string): string =>
    result.assumed.includes(rule) ? `${rule} (assumed)` : rule;
  const rows = [
    ["Answer", assignmentHeadline(result)],
    ...(people ? findingsOf(people) : []).map(({ about, text, names }) => [
      about,
      `${text}${names ? `: ${listed(names)}` : ""}.`,
    ]),
    ...result.goals.map((outcome) => [ruleOf(outcome.goal), goalInWords(outcome)]),
    ...(result.limits ?? []).map((use) => [
      ruleOf(use.rule),
      useInWords(use, people && groupNoun(allocation, people, use.rule)),
    ]),
    ...definitionsOf(allocation.problem).map((rule) => ["Definition", rule]),
    ...[...assignmentRemarks(result), ...notes].map((note) => ["Note", note]),
  ];
  const columns = ["About", "Finding"].map((heading, at) =>
    textColumn(
      heading,
      rows.map((row) =>
        row[at].length > LONGEST_TEXT ? `${row[at].slice(0, LONGEST_TEXT)}…` : row[at],
      ),
    ),
  );
  return namedTable("Summary", columns, 0, 1);
}
