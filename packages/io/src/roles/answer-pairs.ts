/** A grid or a ranking: each row is a person, and gives a pair for each answer. */
import { type Column, InputError, type TextColumn } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { quoteAll } from "@exact-matching/core/internal/text";
import { type Account, type Listed, noted } from "../reading.ts";
import { type Sheet, withDecimalMark } from "../sheet/sheet.ts";
import { rankIn } from "../table/choice-headings.ts";
import { columnOf, pick, pruned, respell } from "../table/column.ts";
import { isPartOfName } from "../table/headings.ts";
import { linesOf, pairTable, withDistinctHeadings } from "../table/pair-table.ts";
import { type Answers, axisOf, filledIn, type Label } from "./axis.ts";
import { type Body, columnsAt, joinedName } from "./body.ts";
import { withBoxesSplit } from "./check-boxes.ts";
import { readChoices } from "./choice-cells.ts";
import { readOptions } from "./option-cells.ts";
import { headingOfNames, otherColumns, type Roles, range } from "./roles.ts";
import { warnOfRepeats } from "./sent-twice.ts";

const GAPS_WARNING =
  "Empty lines between the rows of the matrix were not counted. If one is a row without pairs, write NA in it.";

export function pairsOfAnswers(sheet: Sheet, roles: Roles, body: Body, account: Account): Listed {
  const { options } = sheet;
  const isRanking = roles.format === "ranking";
  const labels = labelsOfRows(roles, body);
  const answers: Answers = isRanking
    ? readChoices(sheet, roles, body)
    : readOptions(sheet, roles, body, labels);
  const { rowCount, rows, right, partners, values, warnings = [], corrections = [] } = answers;
  const left = axisOf("left", headingOfNames(roles, "left"), labels.slice(0, rowCount), options);
  const others = otherColumns(roles);
  const about = withDecimalMark(sheet, columnsAt(body, others)).map((column, at) => ({
    ...column,
    heading: roles.header
      ? column.heading.replace(/^(?=(?:rank|value)$)/i, "left.")
      : `column ${others[at] + 1}`,
  }));

  const [leftNames, rightNames, value, ...rest] = withDistinctHeadings([
    left.names,
    right.names,
    values,
    ...about,
    ...left.parts,
    ...right.parts,
  ]);
  const ofLeft = rest.slice(0, about.length + left.parts.length);
  const ofNames = { left: ofLeft, right: rest.slice(ofLeft.length) };
  const columns = [
    pick(leftNames, rows),
    pick(rightNames, partners),
    value,
    ...ofNames.left.map((column) => pruned(pick(column, rows))),
    ...ofNames.right.map((column) => pruned(pick(column, partners))),
  ] as [TextColumn, TextColumn, ...Column[]];
  const table = pairTable(isRanking ? columns : withRanks(columns), linesOf(body, rows));
  const renamed = about.flatMap(({ heading }, at) =>
    heading === body.columns[body.places.indexOf(others[at])].heading || !roles.header
      ? []
      : heading,
  );
  const listed = noted(
    { ...account, table, unit: isRanking ? "row" : "cell", valueColumn: 2, ofNames } as Listed,
    [
      ...answers.notes,
      ...left.notes,
      ...right.notes,
      ...(isRanking ? noteIdle(left.names, rows) : []),
    ],
    [
      ...warnings,
      ...(roles.left.length === 0
        ? typeof body.lines === "number"
          ? []
          : [GAPS_WARNING]
        : warnOfRepeats(
            { ...body, rowCount },
            roles.left,
            [
              columnOf(
                "",
                labels.map((label) => label.join(" ")),
              ),
            ],
            "each was read as a different person",
            confirmationOf(sheet, roles),
          )),
    ],
    [
      ...corrections,
      ...renamed.map(
        (heading) => `The column that describes a person is now called ${quoteAll([heading])}.`,
      ),
    ],
  );
  return isRanking ? listed : withBoxesSplit(listed, options);
}

function labelsOfRows(roles: Roles, body: Body): Label[] {
  const names = columnsAt(body, roles.left);
  const rows = range(0, body.rowCount);
  if (names.length === 0) return rows.map((row) => [String(row + 1)]);
  const written = rows.map((row) =>
    roles.labels ? names.map((column) => cellText(column, row)) : [joinedName(names, row)],
  );
  // A day may be a merged cell over its hours, but a first name is nobody else's.
  const labels = names.every(({ heading }) => isPartOfName(heading)) ? written : filledIn(written);
  const nameless = labels.findIndex((label) => label.every((part) => part === ""));
  if (nameless < 0) return labels;
  const what = roles.labels ? "row of the grid" : "ranking";
  throw new InputError(`this ${what} has no name`, lineOf(body, nameless));
}

/** A grid may give someone two rows so that they get two partners. */
function confirmationOf({ options }: Sheet, { labels }: Roles): string | undefined {
  if (!labels) return "";
  return options.format ? undefined : "; --format grid confirms that each row gets a partner";
}

function noteIdle({ texts }: TextColumn, rows: Int32Array): string[] {
  const choosers = new Set(rows);
  const idle = texts.filter((_, row) => !choosers.has(row));
  return idle.length > 0 ? [`${quoteAll(idle)} made no choice.`] : [];
}

/** A grid whose cells all say "1st choice" or the like also gets the column "rank". */
function withRanks(columns: [TextColumn, TextColumn, ...Column[]]): typeof columns {
  const values = columns[2];
  if (
    values.kind !== "text" ||
    values.codes.length === 0 ||
    !values.texts.every((text) => rankIn(text))
  )
    return columns;
  return [...columns, respell({ ...values, heading: "rank" }, (text) => String(rankIn(text)))];
}
