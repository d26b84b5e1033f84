/**
 *     let     = "let" column "=" sum
 *     sum     = product {("+" | "-") product}
 *     product = factor {("*" | "/") factor}
 *     factor  = ["-" | "+"] (number | column | "(" sum ")" | call)
 *     call    = operation "(" sum {"," sum} ")" | comparing "(" column {"," column} ")"
 *             | "if" "(" condition "," sum "," sum ")"
 */
import { quote } from "@exact-matching/core/internal/text";
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import {
  COMPARINGS,
  type Expression,
  type LetRule,
  MOST_PARTS,
  OPERATIONS,
  type Operation,
  partsOf,
} from "./expression.ts";
import { fold, nearest } from "./mistake.ts";
import { readPredicate } from "./parse-condition.ts";
import { Reader } from "./reader.ts";

const SIGNATURES = { ...OPERATIONS, ...COMPARINGS };
const FUNCTIONS = [...Object.keys(SIGNATURES), "if"];
const MOST_PLACES = 15;

/** Whether a rule's text is a `let`, well formed or not. */
export function isLet(text: string): boolean {
  return seesLet(new Reader(text));
}

export function parseLet(text: string): LetRule {
  return readLet(new Reader(text));
}

/** `let to 4` is a range that starts at the column "let". */
export function seesLet(reader: Reader): boolean {
  return reader.sees("let") && (!reader.sees("to", 1) || reader.sees("=", 2));
}

export function readLet(reader: Reader): LetRule {
  if (!reader.take("let")) reader.expected(["let"]);
  const { kind, from } = reader.next;
  const name = reader.column();
  if (name === "" || (kind === "word" && PLAIN_NUMBER.test(name))) {
    reader.failAt("a new column needs a name that is no number", from);
  }
  if (!reader.take("=")) reader.expected(["="]);
  const be = readSum(reader);
  reader.end(["+", "-", "*", "/"]);
  if (partsOf(be).length > MOST_PARTS) {
    reader.fail(
      `the expression exceeds the limit of ${MOST_PARTS} numbers, columns and operations`,
    );
  }
  return { let: name, be };
}

function readSum(reader: Reader): Expression {
  return readChain(reader, ["+", "-"], () =>
    readChain(reader, ["*", "/"], () => readFactor(reader)),
  );
}

function readChain(
  reader: Reader,
  signs: readonly Operation["op"][],
  readOperand: () => Expression,
): Expression {
  let whole = readOperand();
  let run: { op: Operation["op"]; of: Expression[] } | undefined;
  for (let links = 0; ; links++) {
    reader.splitAtOperators();
    const { from } = reader.next;
    if (reader.sees("^")) reader.failAt('there are no powers; for a square, write "x * x"', from);
    const op = signs.find((sign) => reader.take(sign));
    if (!op) return whole;
    if (links === MOST_PARTS) reader.failAt(`more than ${MOST_PARTS} operations in a row`, from);
    if (run?.op !== op) whole = run = { op, of: [whole] };
    run.of.push(readOperand());
  }
}

function readFactor(reader: Reader): Expression {
  reader.splitAtOperators();
  const negated = !reader.take("+") && reader.take("-");
  const operand = readUnsigned(reader);
  if (!negated) return operand;
  return typeof operand === "number" ? 0 - operand : { op: "-", of: [operand] };
}

function readUnsigned(reader: Reader): Expression {
  if (reader.take("(")) return reader.nested(() => closed(reader, readSum(reader), ["+", "*"]));
  reader.splitAtOperators();
  const { kind, text, from } = reader.next;
  if (kind === "text") {
    reader.failAt(
      `${quote(text)} is text, but a number is needed; a heading goes in [brackets]`,
      from,
    );
  }
  if (kind !== "word" && kind !== "heading") reader.expected(["("], "a number or a column");
  reader.skip();
  if (kind === "heading") return { column: text };
  if (reader.take("(")) return reader.nested(() => readCall(reader, text, from));
  if (!PLAIN_NUMBER.test(text)) return { column: text };
  if (fitsDouble(text)) return Number(text);
  const size = Number(text);
  if (size === 0 || !Number.isFinite(size)) reader.failAt(`${quote(text)} is out of range`, from);
  return { decimal: text };
}

function readCall(reader: Reader, name: string, from: number): Expression {
  const op = fold(name);
  if (op === "if") {
    const test = readPredicate(reader);
    if (!reader.take(",")) reader.expected(["and", "or", ","]);
    const yes = readSum(reader);
    if (!reader.take(",")) reader.expected([","], "more of the value: write if(condition, x, y)");
    return closed(reader, { if: test, yes, no: readSum(reader) }, []);
  }
  if (!isIn(SIGNATURES, op)) {
    const meant = nearest(op, FUNCTIONS);
    const advice = meant ? `did you mean ${meant}?` : `there are ${FUNCTIONS.join(", ")}`;
    reader.failAt(`there is no function ${quote(name)}; ${advice}`, from);
  }
  function operands<Item>(read: () => Item): Item[] {
    const { least, most, example } = SIGNATURES[op as keyof typeof SIGNATURES];
    const items = reader.sees(")") ? [] : reader.list(",", read);
    closed(reader, items, [","]);
    if (items.length < least || items.length > most) reader.failAt(`write ${example}`, from);
    return items;
  }
  if (isIn(COMPARINGS, op)) return { op, columns: operands(() => reader.column()) };
  const of = operands(() => readSum(reader));
  const places = op === "round" ? (of[1] ?? 0) : 0;
  if (
    typeof places !== "number" ||
    !Number.isInteger(places) ||
    places < 0 ||
    places > MOST_PLACES
  ) {
    reader.failAt(`round keeps a whole number of places, from 0 to ${MOST_PLACES}`, from);
  }
  return { op, of };
}

function closed<Item>(reader: Reader, item: Item, others: readonly string[]): Item {
  if (!reader.take(")")) reader.expected([...others, ")"]);
  return item;
}

function isIn<Key extends string>(table: Record<Key, unknown>, key: string): key is Key {
  return Object.hasOwn(table, key);
}
