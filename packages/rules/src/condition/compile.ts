/** One test of a condition, as a function of a pair. */
import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../decimal.ts";
import {
  type Clause,
  type ColumnReference,
  isColumn,
  textOf,
  type Value,
} from "../language/condition.ts";
import { heading } from "../language/spelling.ts";
import type { Scope } from "../scope.ts";
import { type Field, isName } from "../table/columns.ts";
import { failOnCell, numberReader } from "../table/numbers.ts";
import { allOf, anyOf, type Check } from "./check.ts";
import { equality, membership } from "./equality.ts";
import { containment } from "./items.ts";

/** With `mirrored`, the two ends of a pool's pairs change places. */
export function compileTest(scope: Scope, test: Clause, mirrored: boolean): Check {
  if ("or" in test) {
    return anyOf(
      test.or.map((all) => allOf(all.map((part) => compileTest(scope, part, mirrored)))),
    );
  }
  const { sheet, source } = scope;
  function fieldOf(name: string): Field {
    const [field, other] = sheet.schema.resolve(name, source);
    if (other && !isName(field)) {
      const [a, b] = [field, other].map((end) => heading(sheet.schema.nameOf(end)));
      source.fail(`${quote(name)} could be ${a} or ${b}; say which`, name);
    }
    return mirrored ? (field.twin ?? field) : field;
  }
  const field = fieldOf(test.column);
  if ("values" in test) return membership(scope, field, test.values, test.is === "in");
  if (!("value" in test)) {
    const cells = sheet.cells(field);
    const blank = new Set(cells.withText(""));
    return { holds: (pair) => blank.has(cells.slot(pair)) === (test.is === "empty") };
  }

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
  const isCell = sheet.cells(field).withText(word).length > 0;
  const isHeading = sheet.schema.find(word).length > 0;
  if (isCell && isHeading) {
    source.fail(`${quote(word)} is both a value and a heading; write "${word}" or [${word}]`, word);
  }
  // A misspelt `control.age` must not pass for text that no cell has.
  const looksJoined = word.includes(".") && sheet.schema.find(word.split(".")[0]).length > 0;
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
      return failOnCell(sheet, source, faulty, faulty.slot(pair));
    },
  };
}
