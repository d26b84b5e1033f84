/** `distance` and `km`. Each name is a point, worked out once, and a pair is two points. */
import { quote } from "@exact-matching/core/internal/text";
import { POWERS } from "../decimal.ts";
import { type Field, insistOnUse, SIDES } from "../table/columns.ts";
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
import type { Points } from "./whitening.ts";

/** One heading, as a field of each side. */
export type Covariate = readonly [left: Field, right: Field];

/** One coordinate, by side and name. */
export type Axis = readonly Float64Array[];

/** Of a distance of 1. */
export const UNITS: number = POWERS[PLACES];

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
export function gap(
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

/** The points of each side's names. */
export function pointsOf({ pairs }: Sheet, axes: readonly Axis[]): Points[] {
  const width = axes.length;
  return SIDES.map((side, end) => {
    const values = new Float64Array(pairs[`${side}Names`].length * width);
    for (let at = 0; at < values.length; at++)
      values[at] = axes[at % width][end][Math.floor(at / width)];
    return { width, values };
  });
}

function axesOf(context: Context, covariates: readonly Covariate[]): Axis[] {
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
