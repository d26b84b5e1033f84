/**
 * The Mahalanobis distance, as MatchIt has it. Text gives an indicator for each value but the first.
 * MatchIt keeps all of them and takes a pseudo-inverse, which gives the same distances.
 */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { lookAlikes } from "../join/report.ts";
import { fold } from "../language/mistake.ts";
import { SIDES } from "../table/columns.ts";
import { isAbsent } from "../table/numerals.ts";
import type { Sheet } from "../table/sheet.ts";
import { type Axis, type Covariate, gap, pointsOf, UNITS } from "./distances.ts";
import { type Context, lacking, numbersOf, type Term } from "./term.ts";
import { PLACES } from "./units.ts";
import { type Dependence, whiten } from "./whitening.ts";

/** Of the numbers and indicators in one distance. */
const MOST_AXES = 200;

/** A covariate's cells by side and name: numbers, or text in lower case. */
interface Read {
  readonly name: string;
  readonly fields: Covariate;
  readonly numbers?: Axis;
  readonly texts?: readonly string[][];
}

export function mahalanobis(
  context: Context,
  covariates: readonly Covariate[],
  names: readonly string[],
): Term {
  const { sheet, source, insisting } = context;
  const read = covariates.map((fields, at): Read => {
    const name = names[at];
    if (covariates.findIndex(([field]) => field === fields[0]) < at)
      source.fail(`${quote(name)} is given twice`, name);
    if (isNumeric(sheet, fields))
      return { name, fields, numbers: fields.map((field) => numbersOf(context, field)) };
    return { name, fields, texts: textsOf(sheet, fields, name) };
  });
  const complete = SIDES.map((side, end) =>
    sheet.pairs[`${side}Names`].map((_, unit) =>
      read.every((covariate) => has(covariate, end, unit)),
    ),
  );
  const parts = read.map(({ name, numbers, texts = [] }) =>
    numbers ? [numbers] : indicators(context, name, texts, complete),
  );
  const owners = parts.flatMap((axes, at) => axes.map(() => read[at]));
  if (owners.length > MOST_AXES) {
    source.fail(
      `${owners.length} numbers and indicators exceed the limit of ${MOST_AXES}`,
      "mahalanobis",
    );
  }
  const sides = pointsOf(sheet, parts.flat());
  const dependence = complete.every((units) => units.includes(true))
    ? whiten(sides, complete)
    : undefined;
  if (dependence) refuse(context, dependence, owners);

  const [{ values: a, width }, { values: b }] = sides;
  const { left, right } = sheet.pairs;
  return {
    scale: PLACES,
    at(pair) {
      if (insisting) for (const covariate of read) insistOnCells(context, covariate, pair);
      const units = Math.round(Math.sqrt(gap(a, left[pair], b, right[pair], width)) * UNITS);
      if (units <= Number.MAX_SAFE_INTEGER) return units;
      return Number.isFinite(units) ? BigInt(units) : Number.NaN;
    },
  };
}

/** Whether most of a covariate's filled cells are numbers. `NA` does not count as filled. */
export function isNumeric(sheet: Sheet, covariate: Covariate): boolean {
  let lead = 0;
  for (const field of covariate) {
    const { numbers, text, numerals } = sheet.cells(field);
    numbers.forEach((number, slot) => {
      if (!Number.isNaN(number) || numerals.plain(text(slot))) lead++;
      else if (!isAbsent(text(slot))) lead--;
    });
  }
  return lead >= 0;
}

function has({ numbers, texts }: Read, end: number, unit: number): boolean {
  return numbers ? Number.isFinite(numbers[end][unit]) : texts?.[end][unit] !== "";
}

/** Such as `$1,200` or `12 kg`. */
const QUANTITY = /^[^\p{L}\d]*\d[\d.,]*\s*\D{0,6}$/u;

function textsOf(sheet: Sheet, fields: Covariate, name: string): string[][] {
  const texts = fields.map((field, end) => {
    const { text } = sheet.cells(field);
    return sheet.pairs[`${SIDES[end]}Names`].map((_, unit) => text(unit));
  });
  const values = [...new Set(texts.flat())].filter((text) => text !== "").sort();
  function warn(cells: readonly string[] | undefined, taken: string): void {
    if (!cells?.length) return;
    sheet.warnings.add(
      `mahalanobis takes ${cells.slice(0, 2).map(quote).join(" and ")} in ${quote(name)} for ${taken}.`,
    );
  }
  warn(
    values.filter(isAbsent),
    "a value like any other. If it means that none is known, fill those cells in or remove their rows",
  );
  warn(lookAlikes(values), "two values. If they are one, spell them alike");
  warn(
    values.filter((text) => QUANTITY.test(text)),
    "text, like the rest of that column. If it measures something, leave only the numbers",
  );
  return texts.map((cells) => cells.map(fold));
}

function indicators(
  { source }: Context,
  name: string,
  texts: readonly string[][],
  complete: readonly boolean[][],
): Axis[] {
  const values = [
    ...new Set(texts.flatMap((cells, end) => cells.filter((_, unit) => complete[end][unit]))),
  ].sort();
  if (values.length > MOST_AXES) {
    source.fail(
      `${quote(name)} has ${values.length} different texts, and the limit is ${MOST_AXES}`,
      name,
    );
  }
  // Text that never varies gets an axis of zeros, and so the same refusal as such a number.
  return (values.length > 1 ? values.slice(1) : [undefined]).map((value) =>
    texts.map((cells) =>
      Float64Array.from(cells, (text) => (text === "" ? Number.NaN : Number(text === value))),
    ),
  );
}

function refuse(
  { source }: Context,
  { coordinate, from }: Dependence,
  owners: readonly Read[],
): void {
  const { name, numbers } = owners[coordinate];
  const others = [...new Set(from.map((axis) => owners[axis].name))].filter(
    (other) => other !== name,
  );
  const alone = numbers ? "does not vary" : "has a value that all have or none has";
  const cause = others.length > 0 ? `follows from ${quoteAll(others)}` : alone;
  source.fail(
    `the covariance cannot be inverted: within each side, ${quote(name)} ${cause}; leave it out`,
    name,
  );
}

function insistOnCells(context: Context, covariate: Read, pair: number): void {
  const { sheet, source } = context;
  for (const [end, field] of covariate.fields.entries()) {
    const cells = sheet.cells(field);
    if (has(covariate, end, cells.slot(pair))) continue;
    if (covariate.numbers) lacking(context, field, pair);
    const { text, line } = sheet.describe(cells, cells.slot(pair));
    source.fail(`${text}; fill it in, or ${sheet.remedy}`, covariate.name, line);
  }
}
