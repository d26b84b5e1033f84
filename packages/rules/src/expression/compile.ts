/** An expression, as a function of a pair. */
import { compilePredicate } from "../condition/compile.ts";
import { itemsOf } from "../condition/items.ts";
import type { Choice, Comparing, Expression, Operation } from "../language/expression.ts";
import { type Field, isOnBothSides, SIDES } from "../table/columns.ts";
import { covariateOf, euclidean, kilometres } from "./distances.ts";
import { mahalanobis } from "./mahalanobis.ts";
import {
  aligned,
  type Context,
  column,
  constant,
  difference,
  extreme,
  magnitude,
  product,
  quotient,
  rounded,
  squareRoot,
  sum,
  type Term,
} from "./term.ts";

export function compileExpression(context: Context, expression: Expression): Term {
  if (typeof expression === "number") return constant(String(expression));
  if ("decimal" in expression) return constant(expression.decimal);
  if ("column" in expression) return column(context, context.fieldOf(expression.column));
  if ("if" in expression) return choice(context, expression);
  return "of" in expression ? operation(context, expression) : comparing(context, expression);
}

function operation(context: Context, { op, of }: Operation): Term {
  const terms = of.map((operand) => compileExpression(context, operand));
  switch (op) {
    case "+":
      return terms.reduce((a, b) => sum(a, b));
    case "-":
      return terms.length === 1
        ? difference(constant("0"), terms[0])
        : terms.reduce((a, b) => difference(a, b));
    case "*":
      return terms.reduce((a, b) => product(context, a, b));
    case "/":
      return terms.reduce((a, b) => quotient(context, a, b));
    case "min":
    case "max":
      return terms.reduce((a, b) => extreme(op === "max", a, b));
    case "abs":
      return magnitude(terms[0]);
    case "round":
      return rounded(terms[0], Number(of[1] ?? 0));
    case "sqrt":
      return squareRoot(context, terms[0]);
  }
}

/** Only the value that is chosen is computed, so the other may divide by zero. */
function choice(context: Context, expression: Choice): Term {
  const check = compilePredicate(context, expression.if, context.fieldOf);
  const [yes, no, scale] = aligned(
    compileExpression(context, expression.yes),
    compileExpression(context, expression.no),
  );
  return {
    scale,
    at(pair) {
      const holds = check.holds(pair);
      if (holds !== undefined) return holds ? yes.at(pair) : no.at(pair);
      if (context.insisting) check.fail?.(pair);
      return Number.NaN;
    },
  };
}

function comparing(context: Context, { op, columns }: Comparing): Term {
  if (op === "shared") return shared(context, columns);
  const covariates = columns.map((name) => covariateOf(context, name));
  if (op === "mahalanobis") return mahalanobis(context, covariates, columns);
  return op === "km" ? kilometres(context, covariates) : euclidean(context, covariates);
}

/** A heading that both sides have means the side that the other heading does not, or else left, then right. */
function shared(context: Context, columns: readonly string[]): Term {
  const { sheet, mirrored } = context;
  function fieldAt(place: number): Field {
    const name = columns[place] ?? columns[0];
    const isBoth = columns.length === 1 || isOnBothSides(sheet.schema.find(name));
    const other = sheet.schema.find(columns[1 - place] ?? name);
    const end = other.length === 1 && other[0].side ? 1 - SIDES.indexOf(other[0].side) : place;
    return isBoth ? covariateOf(context, name)[mirrored ? 1 - end : end] : context.fieldOf(name);
  }
  const ids = new Map<string, number>();
  const [a, b] = [0, 1].map((place) => {
    const cells = sheet.cells(fieldAt(place), true);
    const idOf = (item: string): number => ids.get(item) ?? ids.set(item, ids.size).size - 1;
    return { cells, items: itemsOf(cells).map((items) => items.map(idOf).sort((x, y) => x - y)) };
  });
  return {
    scale: 0,
    at(pair) {
      const [first, second] = [a.items[a.cells.slot(pair)], b.items[b.cells.slot(pair)]];
      let common = 0;
      for (let i = 0, j = 0; i < first.length && j < second.length; ) {
        const order = first[i] - second[j];
        if (order <= 0) i++;
        if (order >= 0) j++;
        if (order === 0) common++;
      }
      return common;
    },
  };
}
