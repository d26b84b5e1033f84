/** `distance`, `km` and `mahalanobis`: each name is a point, worked out once, and a pair is two points. */
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { POWERS } from "../decimal.ts";
import { lookAlikes } from "../join/report.ts";
import { fold } from "../language/mistake.ts";
import { type Field, insistOnUse, SIDES } from "../table/columns.ts";
import { isAbsent } from "../table/numerals.ts";
import type { Sheet } from "../table/sheet.ts";
import { angle, coordinates, RADIUS } from "./sphere.ts";
import {
  type Context,
  column,
  difference,
  lacking,
  numbersOf,
  product,
  squareRoot,
  sum,
  type Term,
} from "./term.ts";
import { isSettled, PLACES } from "./units.ts";
import { isComplete, type Points, whiten } from "./whitening.ts";

/** One heading, as a field of each side. */
export type Covariate = readonly [left: Field, right: Field];

/** Of the numbers and indicators in one Mahalanobis distance. */
export const MOST_COORDINATES = 200;

const UNITS = POWERS[PLACES];

export function covariateOf(
  { sheet: { schema }, source }: Pick<Context, "sheet" | "source">,
  name: string,
): Covariate {
  const [left, right] = SIDES.map((side) => {
    const own = schema.find(`${side}.${name}`).filter((field) => field.side === side);
    const found = own.length > 0 ? own : schema.find(name).filter((field) => field.side === side);
    if (found.length === 1) insistOnUse(found[0], name, source);
    return found.length === 1 ? found[0] : undefined;
  });
  if (left && right) return [left, right];
  if (!left && !right) schema.resolve(name, source);
  const side = quote(schema.nameOf(left ? schema.right : schema.left));
  return source.fail(
    `each side needs a column ${quote(name)} of its own, and ${side} has none`,
    name,
  );
}

/** The squared distance between two points. With `sign` -1, that from one to the other's opposite. */
function gap(
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  width: number,
  sign: number = 1,
): number {
  let squares = 0;
  for (let at = 0; at < width; at++) {
    const apart = a[i * width + at] - sign * b[j * width + at];
    squares += apart * apart;
  }
  return squares;
}

/** The points of each side's names, from an array for each coordinate and side. */
function pointsOf({ pairs }: Sheet, axes: readonly (readonly Float64Array[])[]): Points[] {
  const width = axes.length;
  return SIDES.map((side, end) => {
    const values = new Float64Array(pairs[`${side}Names`].length * width);
    for (let at = 0; at < values.length; at++)
      values[at] = axes[at % width][end][Math.floor(at / width)];
    return { width, values };
  });
}

function axesOf(context: Context, covariates: readonly Covariate[]): Float64Array[][] {
  return covariates.map((fields) => fields.map((field) => numbersOf(context, field)));
}

export function euclidean(context: Context, covariates: readonly Covariate[]): Term {
  const squares = covariates.map(([a, b]) => {
    const apart = difference(column(context, a), column(context, b));
    return product(context, apart, apart);
  });
  const exact = squareRoot(
    context,
    squares.reduce((a, b) => sum(a, b)),
  );
  const [{ values: a, width }, { values: b }] = pointsOf(
    context.sheet,
    axesOf(context, covariates),
  );
  const largest = (most: number, value: number): number => Math.max(most, Math.abs(value) || 0);
  // Each coordinate is off by a rounding, and so is each step after it. This is many times their sum.
  const error = b.reduce(largest, a.reduce(largest, 0)) * UNITS * (width + 4) * width * 2 ** -50;
  const { left, right } = context.sheet.pairs;
  return {
    scale: PLACES,
    at(pair) {
      const estimate = Math.sqrt(gap(a, left[pair], b, right[pair], width)) * UNITS;
      return isSettled(estimate, error) ? Math.round(estimate) : exact.at(pair);
    },
  };
}

export function kilometres(context: Context, covariates: readonly Covariate[]): Term {
  const { sheet, source, insisting } = context;
  const axes = axesOf(context, covariates);
  const isWithin = (axis: number, end: number, name: number): boolean =>
    Math.abs(axes[axis][end][name]) <= (axis === 0 ? 90 : 360);
  const [a, b] = SIDES.map((side, end) => {
    const places = new Float64Array(3 * sheet.pairs[`${side}Names`].length).fill(Number.NaN);
    for (let name = 0; 3 * name < places.length; name++) {
      if (!isWithin(0, end, name) || !isWithin(1, end, name)) continue;
      places.set(coordinates(axes[0][end][name], axes[1][end][name]), 3 * name);
    }
    return places;
  });
  function explain(pair: number): void {
    for (const [axis, fields] of covariates.entries()) {
      for (const [end, field] of fields.entries()) {
        const cells = sheet.cells(field);
        const name = cells.slot(pair);
        if (!Number.isFinite(axes[axis][end][name])) lacking(context, field, pair);
        if (isWithin(axis, end, name)) continue;
        const { text, line } = sheet.describe(cells, name);
        const range = axis === 0 ? "a latitude, from -90 to 90" : "a longitude, from -360 to 360";
        source.fail(`${text}, but km needs ${range} degrees there`, field.column.heading, line);
      }
    }
  }
  const { left, right } = sheet.pairs;
  return {
    scale: PLACES,
    at(pair) {
      if (insisting) explain(pair);
      const chord = Math.sqrt(gap(a, left[pair], b, right[pair], 3));
      const diagonal = Math.sqrt(gap(a, left[pair], b, right[pair], 3, -1));
      return Math.round(angle(chord, diagonal) * RADIUS * UNITS);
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

/** An axis of 0 and 1 for each value but the first. With all of them the covariance has no inverse, and its pseudo-inverse gives the same distances. */
function indicators(
  { sheet, source }: Context,
  covariate: Covariate,
  name: string,
): Float64Array[][] {
  const cells = covariate.map((field, end) => {
    const { text } = sheet.cells(field);
    return sheet.pairs[`${SIDES[end]}Names`].map((_, slot) => fold(text(slot)));
  });
  const values = [...new Set(cells.flat())].filter((text) => text !== "").sort();
  const absent = covariate
    .flatMap(({ column }) => (column.kind === "text" ? column.texts : []))
    .find((text) => text !== "" && isAbsent(text));
  if (absent) {
    sheet.warnings.add(
      `mahalanobis takes ${quote(absent)} in ${quote(name)} for a value like any other. If it means that none is known, fill those cells in or remove their rows.`,
    );
  }
  const alike = lookAlikes(values);
  if (alike) {
    sheet.warnings.add(
      `mahalanobis takes ${alike.map(quote).join(" and ")} in ${quote(name)} for two values. If they are one, spell them alike.`,
    );
  }
  if (values.length > MOST_COORDINATES) {
    source.fail(
      `${quote(name)} has ${values.length} different texts, and the limit is ${MOST_COORDINATES}`,
      name,
    );
  }
  return values
    .slice(Number(values.length > 1))
    .map((value) =>
      cells.map((texts) =>
        Float64Array.from(texts, (text) => (text === "" ? Number.NaN : Number(text === value))),
      ),
    );
}

export function mahalanobis(
  context: Context,
  covariates: readonly Covariate[],
  names: readonly string[],
): Term {
  const { sheet, source, insisting } = context;
  const twice = names.find(
    (_, at) => covariates.findIndex(([field]) => field === covariates[at][0]) < at,
  );
  if (twice) source.fail(`${quote(twice)} is given twice`, twice);
  const numeric = covariates.map((covariate) => isNumeric(sheet, covariate));
  const parts = covariates.map((covariate, at) =>
    numeric[at] ? axesOf(context, [covariate]) : indicators(context, covariate, names[at]),
  );
  const owners = parts.flatMap((axes, at) => axes.map(() => names[at]));
  if (owners.length > MOST_COORDINATES) {
    source.fail(
      `${owners.length} numbers and indicators exceed the limit of ${MOST_COORDINATES}`,
      "mahalanobis",
    );
  }
  const sides = pointsOf(sheet, parts.flat());
  const [{ values: a, width }, { values: b }] = sides;
  const { left, right } = sheet.pairs;
  const isUsable = sides.every((side) =>
    side.values.some((_, point) => point * width < side.values.length && isComplete(side, point)),
  );
  const dependence = isUsable ? whiten(sides) : undefined;
  if (dependence) {
    const name = owners[dependence.coordinate];
    const others = [...new Set(dependence.from.map((axis) => owners[axis]))].filter(
      (other) => other !== name,
    );
    const cause =
      others.length > 0
        ? `follows from ${quoteAll(others)}`
        : numeric[names.indexOf(name)]
          ? "does not vary"
          : "has a value that does not vary";
    source.fail(
      `the covariance cannot be inverted: within each side, ${quote(name)} ${cause}; leave it out`,
      name,
    );
  }
  function explain(pair: number): void {
    for (const [at, fields] of covariates.entries()) {
      for (const [end, field] of fields.entries()) {
        const cells = sheet.cells(field);
        if (Number.isFinite(parts[at][0][end][cells.slot(pair)])) continue;
        if (numeric[at]) lacking(context, field, pair);
        const { text, line } = sheet.describe(cells, cells.slot(pair));
        source.fail(`${text}; fill it in, or ${sheet.remedy}`, names[at], line);
      }
    }
  }
  return {
    scale: PLACES,
    at(pair) {
      if (insisting) explain(pair);
      const units = Math.round(Math.sqrt(gap(a, left[pair], b, right[pair], width)) * UNITS);
      return units <= Number.MAX_SAFE_INTEGER
        ? units
        : Number.isFinite(units)
          ? BigInt(units)
          : Number.NaN;
    },
  };
}
