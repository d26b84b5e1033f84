/** An expression as the menus see it: a sum of weighted quantities, each of one kind. */
import type { Clause, Expression } from "@exact-matching/engine/internal/language";
import { firstTest } from "./first-rules.ts";
import { hasNumbers, type Twins, type Vocabulary } from "./vocabulary.ts";

export type Numeral = Extract<Expression, number | { decimal: string }>;

export interface Term {
  readonly sign: "+" | "-";
  readonly weight: Numeral;
  readonly quantity: Expression;
}

export function isNumber(expression: Expression): expression is Numeral {
  return typeof expression === "number" || "decimal" in expression;
}

export function operandsOf(
  expression: Expression,
  ...ops: string[]
): readonly Expression[] | undefined {
  return !isNumber(expression) && "of" in expression && ops.includes(expression.op)
    ? expression.of
    : undefined;
}

export function termsOf(expression: Expression): Term[] {
  const term = (sign: Term["sign"], part: Expression): Term => {
    const [weight, quantity, more] = operandsOf(part, "*") ?? [];
    const isWeighted = quantity !== undefined && more === undefined && isNumber(weight);
    return isWeighted ? { sign, weight, quantity } : { sign, weight: 1, quantity: part };
  };
  const [first, ...rest] = operandsOf(expression, "+", "-") ?? [];
  if (first === undefined) return [term("+", expression)];
  const { op } = expression as { op: Term["sign"] };
  return rest.length === 0
    ? [term(op, first)]
    : [...termsOf(first), ...rest.map((part) => term(op, part))];
}

export function sumOf([first, ...rest]: readonly Term[]): Expression {
  const weighted = ({ weight, quantity }: Term): Expression =>
    weight === 1 ? quantity : { op: "*", of: [weight, quantity] };
  return rest.reduce<Expression>(
    (sum, term) => ({ op: term.sign, of: [sum, weighted(term)] }),
    first.sign === "-" ? { op: "-", of: [weighted(first)] } : weighted(first),
  );
}

interface Quantity {
  readonly words: string;
  /** Absent if the data has no columns for it. */
  readonly start?: Expression;
}

type Kinds =
  | "number"
  | "gap"
  | "if"
  | "sum"
  | "*"
  | "/"
  | "abs"
  | "min"
  | "max"
  | "round"
  | "sqrt"
  | "shared"
  | "mahalanobis"
  | "distance"
  | "km";

export function quantitiesOf(words: Vocabulary): Record<Kinds, Quantity> {
  const numbers = words.columns.filter((column) => words.isTestable(column) && hasNumbers(column));
  // A column of 0 and 1 makes a poor start: it may be what tells the two sides apart.
  const isFlag = ({ left }: Twins): number => Number(left.values.length <= 2);
  const twins = words.twins
    .filter(({ left }) => left.numeric)
    .toSorted((a, b) => isFlag(a) - isFlag(b));
  const [one, other = one]: Expression[] = (
    twins[0] ? [twins[0].left, twins[0].right] : numbers
  ).map(({ name }) => ({ column: name }));
  const [x = 1, y = 1] = [one, other];
  const lists = (["left", "right"] as const).flatMap((side) => {
    const texts = words.columns.filter((own) => own.side === side && !own.names && !own.numeric);
    return (
      (texts.find(({ values }) => values.some((cell) => /[,;]/.test(cell))) ?? texts[0])?.name ?? []
    );
  });
  const places = [/^lat/i, /^(lon|lng)/i].flatMap(
    (pattern) => twins.find(({ heading }) => pattern.test(heading))?.heading ?? [],
  );

  const covariate = (twins[0] ?? words.twins[0])?.heading;
  const [same] = words.twins.toSorted((a, b) => Number(a.left.numeric) - Number(b.left.numeric));
  const test: Clause = same
    ? { column: same.left.name, is: "=", value: { column: same.right.name } }
    : firstTest(words);
  const over = (op: "mahalanobis" | "distance"): Expression | undefined =>
    covariate === undefined ? undefined : { op, columns: [covariate] };
  return {
    number: { words: "a number", start: 1 },
    gap: { words: "the gap between", start: one && { op: "abs", of: [{ op: "-", of: [x, y] }] } },
    mahalanobis: { words: "the Mahalanobis distance in", start: over("mahalanobis") },
    distance: { words: "the straight distance in", start: over("distance") },
    km: {
      words: "the kilometres by",
      start: places.length === 2 ? { op: "km", columns: places } : undefined,
    },
    shared: {
      words: "the items shared by",
      start: lists.length === 2 ? { op: "shared", columns: lists } : undefined,
    },
    if: { words: "a number that depends", start: { if: [test], yes: 1, no: 0 } },
    "*": { words: "the product of", start: { op: "*", of: [x, y] } },
    "/": { words: "the quotient of", start: { op: "/", of: [x, y] } },
    min: { words: "the least of", start: { op: "min", of: [x, y] } },
    max: { words: "the greatest of", start: { op: "max", of: [x, y] } },
    sum: { words: "the sum of", start: { op: "+", of: [x, y] } },
    abs: { words: "the size of", start: { op: "abs", of: [x] } },
    round: { words: "rounded,", start: { op: "round", of: [x] } },
    sqrt: { words: "the square root of", start: { op: "sqrt", of: [x] } },
  };
}

export function kindOf(quantity: Exclude<Expression, { column: string }>): Kinds {
  if (isNumber(quantity)) return "number";
  if ("if" in quantity) return "if";
  if (quantity.op === "+" || quantity.op === "-") return "sum";
  const [inner] = operandsOf(quantity, "abs") ?? [];
  return inner !== undefined && operandsOf(inner, "-")?.length === 2 ? "gap" : quantity.op;
}
