/**
 *     condition = all {"or" all}
 *     all       = clause {"and" clause}
 *     clause    = "(" condition ")"
 *               | column (comparison | ["not"] "contains") (value | column)
 *               | column ["not"] "in" "(" value {"," value} ")"
 *               | column "is" ["not"] "empty"
 */
import { PLAIN_NUMBER } from "../decimal.ts";
import {
  type ColumnReference,
  type Condition,
  comparisons,
  isCondition,
  type Predicate,
  type Value,
} from "./condition.ts";
import { Reader } from "./reader.ts";
import { isWord } from "./tokens.ts";

export function parsePredicate(text: string): Predicate {
  return readFinalPredicate(new Reader(text));
}

/** Reads only what a `Condition` can hold. */
export function parseCondition(text: string): Condition {
  const reader: Reader = new Reader(text);
  const predicate = readFinalPredicate(reader);
  if (isCondition(predicate)) return predicate;
  reader.fail('a Condition has no "or", "contains" or "is empty"; call parsePredicate');
}

/** The condition with which the text ends. */
export function readFinalPredicate(reader: Reader): Predicate {
  const predicate = readPredicate(reader);
  reader.end(["and", "or"]);
  return predicate;
}

export function readPredicate(reader: Reader): Predicate {
  const or = reader.list("or", () => reader.list("and", () => readClause(reader)).flat());
  return or.length === 1 ? or[0] : [{ or }];
}

function readClause(reader: Reader): Predicate {
  if (reader.take("(")) {
    const inner = reader.nested(() => readPredicate(reader));
    if (!reader.take(")")) reader.expected(["and", "or", ")"]);
    return inner;
  }
  const column = reader.column();
  const is = comparisons.find((sign) => reader.take(sign));
  if (is) {
    const value = readOperand(reader);
    refuseArithmetic(reader);
    return [{ column, is, value }];
  }
  refuseArithmetic(reader);
  if (reader.take("is")) {
    const not = reader.take("not");
    if (!reader.take("empty")) reader.expected(not ? ["empty"] : ["empty", "not empty"]);
    return [{ column, is: not ? "not empty" : "empty" }];
  }
  const not = reader.take("not");
  if (reader.take("contains")) {
    return [{ column, is: not ? "not contains" : "contains", value: readOperand(reader) }];
  }
  if (!reader.take("in")) {
    reader.expected(not ? ["in", "contains"] : [...comparisons, "in", "not in", "contains", "is"]);
  }
  if (!reader.take("(")) reader.expected(["("]);
  const values = reader.list(",", () => readValue(reader));
  if (!reader.take(")")) reader.expected([",", ")"]);
  return [{ column, is: not ? "not in" : "in", values }];
}

function refuseArithmetic(reader: Reader): void {
  const isCall = reader.sees("(") && reader.peek(-1).to === reader.next.from;
  if (!isCall && !["+", "-", "*", "/"].some((sign) => reader.sees(sign))) return;
  reader.failAt(
    'a condition does no arithmetic; compute a column first, as in "let gap = abs(a - b)", or put text in "quotes"',
    reader.next.from,
  );
}

function readOperand(reader: Reader): Value | ColumnReference {
  return reader.next.kind === "heading" ? { column: reader.column() } : readValue(reader);
}

function readValue(reader: Reader): Value {
  const { kind, text } = reader.next;
  if (kind !== "text" && !(kind === "word" && isWord(text))) {
    reader.expected([], 'a number, a word or text in "double quotes"');
  }
  reader.skip();
  if (kind === "text") return text;
  // A spelling such as 007 or 1.10 may be a name, so only the table can tell.
  return String(Number(text)) === text && PLAIN_NUMBER.test(text) ? Number(text) : { word: text };
}
