/** A grid or a ranking: each row is a person, and gives a pair for each answer. */
import { type Column, InputError, type TextColumn } from "@exact-matching/core";
import { cellText, lineOf } from "@exact-matching/core/internal/problem";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { type Account, type Listed, noted, type Remarks } from "../reading.ts";
import { type Sheet, withDecimalMark } from "../sheet/sheet.ts";
import { rankIn } from "../table/choice-headings.ts";
import { columnOf, pick, pruned, respell } from "../table/column.ts";
import { isPartOfName } from "../table/headings.ts";
import { linesOf, pairTable, withDistinctHeadings } from "../table/pair-table.ts";
import { axisOf, filledIn, type Label } from "./axis.ts";
import { type Body, columnsAt, joinedName } from "./body.ts";
import { withBoxesSplit } from "./check-boxes.ts";
import { readChoices } from "./choice-cells.ts";
import { readOptions } from "./option-cells.ts";
import { headingAt, headingOfNames, otherColumns, type Roles, range } from "./roles.ts";
import { warnOfRepeats } from "./sent-twice.ts";

const GAPS =
  "Empty lines between the rows of the matrix were not counted. If one is a row without pairs, write NA in it.";

/** A person's own column must not hide the one of the pairs. */
const OF_PAIRS = /^(?:rank|value)$/i;

export function pairsOfAnswers(sheet: Sheet, roles: Roles, body: Body, account: Account): Listed {
  const isRanking = roles.format === "ranking";
  const labels = labelsOfRows(roles, body);
  const answers = isRanking
    ? readChoices(sheet, roles, body)
    : readOptions(sheet, roles, body, labels);
  const { rowCount, rows, right, partners, values } = answers;
  const people = labels.slice(0, rowCount);
  const left = axisOf("left", headingOfNames(roles, "left"), people, sheet.options);
  const others = otherColumns(roles);
  const about = withDecimalMark(sheet, columnsAt(body, others)).map((column, at) => {
    const heading = roles.header ? column.heading : `column ${others[at] + 1}`;
    return { ...column, heading: OF_PAIRS.test(heading) ? `left.${heading}` : heading };
  });

  const all = [left.names, right.names, values, ...about, ...left.parts, ...right.parts];
  const [leftNames, rightNames, value, ...rest] = withDistinctHeadings(all);
  const ofLeft = rest.slice(0, about.length + left.parts.length);
  const ofNames = { left: ofLeft, right: rest.slice(ofLeft.length) };
  const ends = [pick(leftNames, rows), pick(rightNames, partners)] as [TextColumn, TextColumn];
  const columns = [
    value,
    ...ofNames.left.map((column) => pruned(pick(column, rows))),
    ...ofNames.right.map((column) => pruned(pick(column, partners))),
    ...(isRanking ? [] : ranksOf(value)),
  ];
  const table = pairTable([...ends, ...columns], linesOf(body, rows));
  const corrections = others
    .map((at) => headingAt(roles, at))
    .map(
      (text) =>
        OF_PAIRS.test(text) && `A person's own ${quote(text)} is now ${quote(`left.${text}`)}.`,
    );
  const own = { notes: isRanking ? noteIdle(left.names, rows) : [], corrections };
  const repeats = warnOfRows(sheet, roles, { ...body, rowCount }, people);
  const unit = isRanking ? "row" : "cell";
  const start: Listed = { ...account, table, unit, valueColumn: 2, ofNames };
  const listed = noted(start, answers, left, right, own, repeats);
  return isRanking ? listed : withBoxesSplit(listed, sheet.options);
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
  const advice =
    otherColumns(roles).length > 0 ? "; if another column has the names, give it to --left" : "";
  throw new InputError(`this ${what} has no name${advice}`, lineOf(body, nameless));
}

function warnOfRows(
  { options }: Sheet,
  roles: Roles,
  body: Body,
  labels: readonly Label[],
): Remarks {
  if (roles.left.length === 0) return { warnings: [typeof body.lines !== "number" && GAPS] };
  // A grid may give someone two rows so that they get two partners.
  const seats = options.format
    ? undefined
    : "; --format grid confirms that each row gets a partner";
  const names = labels.map((label) => label.join(" "));
  const outcome = "each was read as a different person";
  return warnOfRepeats(body, roles.left, [columnOf("", names)], outcome, roles.labels ? seats : "");
}

function noteIdle({ texts }: TextColumn, rows: Int32Array): string[] {
  const choosers = new Set(rows);
  const idle = texts.filter((_, row) => !choosers.has(row));
  return idle.length > 0 ? [`${quoteAll(idle)} made no choice.`] : [];
}

/** A grid whose cells all say "1st choice" or the like also gets the column "rank". */
function ranksOf(values: Column): Column[] {
  if (values.kind !== "text" || values.codes.length === 0) return [];
  if (!values.texts.every((text) => rankIn(text))) return [];
  return [respell({ ...values, heading: "rank" }, (text) => String(rankIn(text)))];
}
