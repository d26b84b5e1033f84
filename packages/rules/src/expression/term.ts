/** A part of an expression, ready to be asked about pairs, and the arithmetic on such parts. */
import { quote } from "@exact-matching/core/internal/text";
import { split } from "../decimal.ts";
import type { Scope } from "../scope.ts";
import type { Field } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import {
  add,
  divide,
  isMissing,
  multiply,
  PLACES,
  powerOfTen,
  root,
  scaleOf,
  toDouble,
  type Units,
  unitsOf,
  unitsOfText,
} from "./units.ts";

export interface Term {
  /** The number of decimal places of its unit. */
  readonly scale: number;
  at(pair: number): Units;
}

export interface Context extends Scope {
  /** The field that a heading means. */
  fieldOf(name: string): Field;
  /** Whether the two ends of a pool's pairs change places. */
  readonly mirrored: boolean;
  /** Whether a pair without a value is an error that says why. Otherwise it has NaN. */
  readonly insisting: boolean;
  /** Names a pair in such an error. */
  nameOf(pair: number): string;
  /** To be called if a cell has more digits than were kept. */
  onRounded(): void;
}

/** Of decimal places, and of digits before the point, in any step of a computation. */
const MOST_DIGITS = 1000;

export function fault(
  { insisting, source, nameOf, sheet }: Context,
  pair: number,
  what: string,
  word: string,
): number {
  if (!insisting) return Number.NaN;
  return source.fail(`for ${nameOf(pair)}, ${what}; use if(…), or ${sheet.remedy}`, word);
}

export function constant(plain: string): Term {
  const scale = Math.max(0, -split(plain).exponent);
  const units = unitsOfText(plain, scale);
  return { scale, at: () => units };
}

/** A field's numbers by slot, with the sheet's `empty` in place. */
export function numbersOf(
  { sheet, onRounded }: Pick<Context, "sheet" | "onRounded">,
  field: Field,
): Float64Array {
  const cells = sheet.cells(field);
  const read = numberReader(sheet, cells);
  if (cells.shortened.size > 0) onRounded();
  return sheet.empty === undefined ? cells.numbers : cells.numbers.map((_, slot) => read(slot));
}

/** NaN, for a cell that has no number. */
export function lacking({ sheet, source, insisting }: Context, field: Field, pair: number): number {
  const cells = sheet.cells(field);
  return insisting ? failOnCell(sheet, source, cells, cells.slot(pair), pair) : Number.NaN;
}

export function column(context: Context, field: Field): Term {
  const { codes } = context.sheet.cells(field);
  const numbers = numbersOf(context, field);
  const scale = scaleOf(numbers);
  const inUnits = (value: number): Units =>
    Number.isFinite(value) ? unitsOf(value, scale) : Number.NaN;
  const checked = (units: Units, pair: number): Units =>
    isMissing(units) ? lacking(context, field, pair) : units;
  if (!codes) return { scale, at: (pair) => checked(inUnits(numbers[pair]), pair) };
  const bySlot = Array.from(numbers, inUnits);
  return { scale, at: (pair) => checked(bySlot[codes[pair]], pair) };
}

/** The same values in a finer unit. */
function rescaled(term: Term, scale: number): Term {
  if (scale === term.scale) return term;
  const factor = powerOfTen(scale - term.scale);
  return { scale, at: (pair) => multiply(term.at(pair), factor) };
}

export function aligned(a: Term, b: Term): [Term, Term, number] {
  const scale = Math.max(a.scale, b.scale);
  return [rescaled(a, scale), rescaled(b, scale), scale];
}

export function sum(first: Term, second: Term): Term {
  const [a, b, scale] = aligned(first, second);
  return { scale, at: (pair) => add(a.at(pair), b.at(pair)) };
}

export function difference(first: Term, second: Term): Term {
  const [a, b, scale] = aligned(first, second);
  return { scale, at: (pair) => add(a.at(pair), -b.at(pair)) };
}

export function product(context: Context, a: Term, b: Term): Term {
  const scale = a.scale + b.scale;
  if (scale > MOST_DIGITS) {
    context.source.fail(
      `a product exceeds the limit of ${MOST_DIGITS} decimal places; round its factors`,
      "*",
    );
  }
  return bounded(context, "*", { scale, at: (pair) => multiply(a.at(pair), b.at(pair)) });
}

export function quotient(context: Context, first: Term, second: Term): Term {
  const scale = Math.max(first.scale, second.scale + PLACES);
  const [a, b] = [rescaled(first, scale), rescaled(second, scale - PLACES)];
  return bounded(context, "/", {
    scale: PLACES,
    at(pair) {
      const [top, bottom] = [a.at(pair), b.at(pair)];
      return bottom === 0 ? fault(context, pair, "this divides by zero", "/") : divide(top, bottom);
    },
  });
}

function bounded(context: Context, sign: string, { scale, at }: Term): Term {
  const most = powerOfTen(scale + MOST_DIGITS);
  const what = `a number exceeds the limit of ${MOST_DIGITS} digits`;
  return {
    scale,
    at(pair) {
      const units = at(pair);
      return typeof units === "number" || (units < most && -units < most)
        ? units
        : fault(context, pair, what, sign);
    },
  };
}

export function magnitude({ scale, at }: Term): Term {
  return {
    scale,
    at(pair) {
      const units = at(pair);
      return units < 0 ? -units : units;
    },
  };
}

export function extreme(largest: boolean, first: Term, second: Term): Term {
  const [a, b, scale] = aligned(first, second);
  return {
    scale,
    at(pair) {
      const [x, y] = [a.at(pair), b.at(pair)];
      return isMissing(x) || isMissing(y) ? Number.NaN : x > y === largest ? x : y;
    },
  };
}

export function rounded(term: Term, places: number): Term {
  if (term.scale <= places) return term;
  const unit = powerOfTen(term.scale - places);
  return { scale: places, at: (pair) => divide(term.at(pair), unit) };
}

export function squareRoot(context: Context, { scale, at }: Term): Term {
  return {
    scale: PLACES,
    at(pair) {
      const units = at(pair);
      if (!(units < 0)) return root(units, scale);
      return fault(
        context,
        pair,
        `this is the square root of ${quote(toDouble(units, scale))}`,
        "sqrt",
      );
    },
  };
}
