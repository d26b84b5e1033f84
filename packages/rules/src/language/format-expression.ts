/** A typed `let` as text that parses back to the same computation. */
import { PLAIN_NUMBER } from "../decimal.ts";
import {
  COMPARINGS,
  type Expression,
  type LetRule,
  MOST_PARTS,
  OPERATIONS,
  type Operation,
} from "./expression.ts";
import { formatPredicate } from "./format-condition.ts";
import { checkFields, heading, list, refuse } from "./spelling.ts";

/** How tightly a text holds together. */
const [SUM, PRODUCT, SIGNED, ATOM] = [0, 1, 2, 3];
const SIGNS: Readonly<Record<string, number>> = { "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT };

type Spelt = readonly [text: string, binding: number];

export function formatLet(rule: LetRule): string {
  if (typeof rule !== "object" || rule === null) refuse("a let is an object", rule);
  checkFields(rule, ["let", "be"]);
  let parts = 0;

  /** In parentheses unless it holds together as tightly as `needed`. */
  function operand(given: Expression, needed: number = SUM): string {
    // This also ends an object that contains itself.
    if (++parts > MOST_PARTS) refuse(`an expression has at most ${MOST_PARTS} parts`, "more");
    const [text, binding] = spell(given);
    return binding < needed ? `(${text})` : text;
  }

  function spell(given: Expression): Spelt {
    if (Number.isFinite(given)) return numeral(String(given));
    if (typeof given !== "object" || given === null) {
      refuse("an expression is a finite number or an object, such as { column }", given);
    }
    if ("column" in given) return [heading(given.column), ATOM];
    if ("decimal" in given) return numeral(given.decimal);
    if ("if" in given) {
      checkFields(given, ["if", "yes", "no"]);
      return call("if", [formatPredicate(given.if), operand(given.yes), operand(given.no)]);
    }
    if (Object.hasOwn(COMPARINGS, given.op)) {
      checkFields(given, ["op", "columns"]);
      return call(
        given.op,
        list("columns", Reflect.get(given, "columns") as string[]).map(heading),
      );
    }
    checkFields(given, ["op", "of"]);
    return operation(given as Operation);
  }

  function operation({ op, of }: Operation): Spelt {
    const operands = list("of", of);
    if (Object.hasOwn(OPERATIONS, op))
      return call(
        op,
        operands.map((part) => operand(part)),
      );
    if (!Object.hasOwn(SIGNS, op)) {
      refuse(`op is ${Object.keys({ ...SIGNS, ...OPERATIONS, ...COMPARINGS }).join(" ")}`, op);
    }
    if (op === "-" && operands.length === 1) return [`-${operand(operands[0], ATOM)}`, SIGNED];
    if (operands.length < 2) refuse(`${op} has two operands or more`, operands.length);
    const texts = operands.map((part, at) => operand(part, SIGNS[op] + Math.sign(at)));
    return [texts.join(` ${op} `), SIGNS[op]];
  }

  return `let ${heading(rule.let)} = ${operand(rule.be)}`;
}

function numeral(plain: string): Spelt {
  if (!PLAIN_NUMBER.test(plain)) refuse("decimal is the text of a number", plain);
  return [plain, /^[+-]/.test(plain) ? SIGNED : ATOM];
}

function call(name: string, operands: readonly string[]): Spelt {
  return [`${name}(${operands.join(", ")})`, ATOM];
}
