/** One test of a condition, as a function of a pair. */
import type { Side } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../decimal.ts";
import {
  type Clause,
  type ColumnReference,
  isColumn,
  type Predicate,
  textOf,
  type Value,
} from "../language/condition.ts";
import { heading } from "../language/spelling.ts";
import type { Scope } from "../scope.ts";
import { type Field, insistOnUse, isName } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import { allOf, anyOf, type Check } from "./check.ts";
import { emptiness, equality, membership } from "./equality.ts";
import { containment } from "./items.ts";

export type FieldFinder = (name: string) => Field;

/**
 * With `mirrored`, the two ends of a pool's pairs change places. A heading that both sides have means
 * that of `side`, if one is given.
 */
export function fieldFinder(
  { sheet: { schema }, source }: Scope,
  mirrored: boolean,
  side?: Side,
): FieldFinder {
  return (name) => {
    const own = side && schema.find(name).filter((field) => field.side === side);
    if (own?.length === 1) {
      insistOnUse(own[0], name, source);
      return own[0];
    }
    const [field, other] = schema.resolve(name, source);
    if (other && !isName(field)) {
      const [a, b] = [field, other].map((end) => heading(schema.nameOf(end)));
      source.fail(`${quote(name)} could be ${a} or ${b}; say which`, name);
    }
    return mirrored ? (field.twin ?? field) : field;
  };
}

export function compilePredicate(scope: Scope, predicate: Predicate, fieldOf: FieldFinder): Check {
  return allOf(predicate.map((clause) => compileClause(scope, clause, fieldOf)));
}

export function compileClause(scope: Scope, test: Clause, fieldOf: FieldFinder): Check {
  if ("or" in test) return anyOf(test.or.map((all) => compilePredicate(scope, all, fieldOf)));
  const { source } = scope;
  const field = fieldOf(test.column);
  if ("values" in test) return membership(scope, field, test.values, test.is === "in");
  if (!("value" in test)) return emptiness(scope, field, test.is === "empty");

  const operand = operandOf(scope, field, test.value);
  if (test.is === "contains" || test.is === "not contains") {
    const item = isColumn(operand) ? fieldOf(operand.column) : textOf(operand);
    return containment(scope, field, item, test.is === "contains");
  }
  if (test.is === "=" || test.is === "!=") {
    return isColumn(operand)
      ? equality(scope, field, fieldOf(operand.column), test.is === "=")
      : membership(scope, field, [operand], test.is === "=");
  }
  if (isColumn(operand)) return ordering(scope, field, test.is, fieldOf(operand.column));
  const text = textOf(operand);
  if (PLAIN_NUMBER.test(text)) return ordering(scope, field, test.is, Number(text));
  if (typeof operand === "string")
    source.fail(`${test.is} compares numbers, not ${quote(text)}`, text);
  return ordering(scope, field, test.is, fieldOf(text));
}

/** Settles whether a bare word is a heading. */
function operandOf(
  { sheet, source }: Scope,
  field: Field,
  value: Value | ColumnReference,
): Value | ColumnReference {
  if (typeof value !== "object" || isColumn(value) || PLAIN_NUMBER.test(value.word)) return value;
  const { word } = value;
  const cells = sheet.cells(field);
  const isCell = cells.codes !== undefined && cells.withText(word).length > 0;
  const isHeading = sheet.schema.find(word).length > 0;
  if (isCell && isHeading) {
    source.fail(`${quote(word)} is both a value and a heading; write "${word}" or [${word}]`, word);
  }
  // A misspelt `control.age` must not pass for text that no cell has.
  const [start] = word.split(".");
  const looksJoined =
    start !== word && (start === "reverse" || sheet.schema.find(start).length > 0);
  return isHeading || (looksJoined && !isCell) ? { column: word } : value;
}

function ordering(
  { sheet, source }: Scope,
  field: Field,
  is: string,
  other: Field | number,
): Check {
  const cells = sheet.cells(field);
  const others = typeof other === "number" ? cells : sheet.cells(other);
  const read = numberReader(sheet, cells);
  const readOther = typeof other === "number" ? (): number => other : numberReader(sheet, others);
  const [below, level, above] = ["<", "=", ">"].map((sign) => is.includes(sign));
  return {
    holds(pair) {
      const a = read(cells.slot(pair));
      const b = readOther(others.slot(pair));
      return a < b ? below : a > b ? above : a === b ? level : undefined;
    },
    fail(pair) {
      const faulty = Number.isNaN(read(cells.slot(pair))) ? cells : others;
      return failOnCell(sheet, source, faulty, faulty.slot(pair), pair);
    },
  };
}
