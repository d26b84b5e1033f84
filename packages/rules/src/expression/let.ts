/** `let`: a column that is computed from others. */
import type { Side } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { fieldFinder } from "../condition/compile.ts";
import { fitsDouble } from "../decimal.ts";
import { headingsOf } from "../language/condition.ts";
import { type Expression, type LetRule, partsOf } from "../language/expression.ts";
import type { Source } from "../language/reader.ts";
import { heading } from "../language/spelling.ts";
import { inSteps } from "../steps.ts";
import {
  type Field,
  type Formula,
  isOnBothSides,
  isOwn,
  makeTwins,
  namesReverse,
  rootOf,
  type Schema,
  SIDES,
} from "../table/columns.ts";
import { isTurned } from "../table/order.ts";
import type { Sheet } from "../table/sheet.ts";
import { compileExpression } from "./compile.ts";
import { type Context, fault, type Term } from "./term.ts";
import { isMissing, toDouble, type Units } from "./units.ts";

export interface Definition {
  readonly source: Source;
  readonly rule: LetRule;
}

/**
 * Adds the column to the schema. If it needs only one side's columns, it belongs to that side. If it
 * names only columns that both sides have, without saying whose, each side gets its own.
 */
export function define(schema: Schema, definition: Definition): Field[] {
  const { source, rule } = definition;
  const sides = sidesOf(schema, rule.be);
  const taken = schema.find(rule.let);
  // A name such as `age` is free while it could mean either side's.
  const isFree = sides.length === 0 && isOnBothSides(taken) && taken.every(({ key }) => key);
  if (taken.length > 0 && !isFree) {
    source.fail(`there is a column ${quote(rule.let)} already; choose another name`, rule.let);
  }
  const column = { kind: "number", heading: rule.let, numbers: new Float64Array(0) } as const;
  const fields = (sides.length > 0 ? sides : [undefined]).map((side): Field => {
    const key = side && schema[side];
    const own = (key?.spellings ?? []).map((prefix) => `${prefix}.${rule.let}`);
    const formula: Formula = {
      source,
      compute: (sheet) => compute(sheet, definition, side),
      explain: (sheet, pair) => termOf(sheet, definition, { side, insisting: true }).at(pair),
    };
    return { table: schema.left.table, column, key, side, spellings: [rule.let, ...own], formula };
  });
  if (schema.pool && fields.length === 2) makeTwins(fields[0], fields[1]);
  schema.fields.push(...fields);
  return fields;
}

/** The sides that get a column of their own. None, if the value depends on the pair. */
function sidesOf(schema: Schema, expression: Expression): readonly Side[] {
  const parts = partsOf(expression).filter((part) => typeof part === "object");
  if (parts.some((part) => "columns" in part)) return [];
  const found = parts
    .flatMap((part) => ("column" in part ? [part.column] : "if" in part ? headingsOf(part.if) : []))
    .map((name) => schema.find(name))
    .filter((fields) => fields.length > 0);
  if (found.length === 0) return [];
  if (found.every(isOnBothSides)) return SIDES;
  const isAbout = (side: Side): boolean => found.flat().every((field) => field.side === side);
  return schema.pool ? [] : SIDES.filter(isAbout);
}

interface Reading {
  readonly side?: Side;
  readonly insisting?: boolean;
  /** Whether a pool's pairs are taken against the direction of their rows. */
  readonly against?: boolean;
  readonly onRounded?: () => void;
}

/** For a column of one `side`, the pairs of `sheet` are that side's slots. */
function termOf(sheet: Sheet, { source, rule }: Definition, reading: Reading): Term {
  const { side, insisting = false, against = false, onRounded = (): void => {} } = reading;
  function compile(mirrored: boolean): Term {
    const find = fieldFinder({ sheet, source }, mirrored, side);
    function fieldOf(name: string): Field {
      const field = find(name);
      if (field.formula?.source === source || field.reverses?.formula?.source === source) {
        source.fail(`${quote(name)} cannot be computed from itself`, name);
      }
      // Where an expression tells a row from its reverse, these change places too.
      const isOfRow = !field.side && isOwn(rootOf(field.reverses ?? field));
      return against && isOfRow && namesReverse(source) ? sheet.schema.reverseOf(field) : field;
    }
    const nameOf = (pair: number): string =>
      side ? quote(sheet.cells(sheet.schema[side]).text(pair)) : sheet.nameOf(pair);
    const context: Context = { sheet, source, fieldOf, mirrored, insisting, nameOf, onRounded };
    const { scale, at } = compileExpression(context, rule.be);
    if (!insisting) return { scale, at };
    const what = "the value is too large for a number";
    return {
      scale,
      at: (pair) =>
        Number.isFinite(toDouble(at(pair), scale))
          ? at(pair)
          : fault(context, pair, what, rule.let),
    };
  }
  if (!sheet.pairs.ways) return compile(against);
  const [forth, back] = [compile(against), compile(!against)];
  return {
    scale: forth.scale,
    at: (pair) => (isTurned(sheet.pairs, pair) ? back : forth).at(pair),
  };
}

function* compute(
  sheet: Sheet,
  definition: Definition,
  side: Side | undefined,
): ReturnType<Formula["compute"]> {
  const column = { numbers: new Float64Array(sheet.count), rounded: false };
  function onRounded(): void {
    column.rounded = true;
  }
  const term = termOf(sheet, definition, { side, onRounded });
  const phase = `computing ${heading(definition.rule.let)}`;
  yield* inSteps(sheet.count, phase, (from, to) => fill(column, term, from, to));
  if (sheet.schema.pool && !side) {
    const opposite = termOf(sheet, definition, { against: true });
    yield* inSteps(sheet.count, phase, (from, to) =>
      insistOnSymmetry(sheet, definition, column.numbers, opposite, from, to),
    );
  }
  return { ...column, places: term.scale };
}

function fill(
  column: { numbers: Float64Array; rounded: boolean },
  { scale, at }: Term,
  from: number,
  to: number,
): void {
  const { numbers } = column;
  for (let pair = from; pair < to; pair++) {
    const units = at(pair);
    const value = toDouble(units, scale);
    numbers[pair] = Number.isFinite(value) ? value : Number.NaN;
    if (!column.rounded && Number.isFinite(value) && losesDigits(units, scale))
      column.rounded = true;
  }
}

/** A double keeps any 15 digits, unless the number is tiny. */
function losesDigits(units: Units, scale: number): boolean {
  const isShort = typeof units === "number" && Math.abs(units) < 1e15 && scale < 300;
  return !isShort && !isMissing(units) && !fitsDouble(`${units}e-${scale}`);
}

/** A pair that is listed both ways is compared with its other row, and any other with its mirror image. */
function insistOnSymmetry(
  sheet: Sheet,
  { source, rule }: Definition,
  numbers: Float64Array,
  opposite: Term,
  from: number,
  to: number,
): void {
  const reverse = sheet.pairs.ways && sheet.reverse;
  for (let pair = from; pair < to; pair++) {
    const hasRow = reverse !== undefined && reverse[pair] >= 0 && reverse[pair] !== pair;
    const other = hasRow ? numbers[reverse[pair]] : toDouble(opposite.at(pair), opposite.scale);
    if (numbers[pair] === other || Number.isNaN(numbers[pair]) || (hasRow && Number.isNaN(other)))
      continue;
    const example = hasRow ? "rank + reverse.rank" : "abs(left.age - right.age)";
    source.fail(
      `a pool's pairs have no direction, but ${quote(rule.let)} is ${numbers[pair]} for ${sheet.nameOf(pair)}, and ` +
        `${Number.isNaN(other) ? "empty" : other} the other way round; treat both alike, as ${example} does`,
      rule.let,
    );
  }
}
