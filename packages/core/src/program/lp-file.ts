/**
 * A problem in CPLEX's LP format, as far as CBC and HiGHS both read it. Pair `p` is the variable
 * `xp`. Users' text stands only in comments, escaped and cut short, after the end of the program.
 */
import { checkObject } from "../arguments.ts";
import { ArgumentError } from "../errors.ts";
import { quote } from "../text.ts";
import { inUnits, type Measure, NO_RULE, type Problem } from "../problem/problem.ts";
import { goalRow, type Row, rowsOf } from "./rows.ts";
import { checkProblem } from "../problem/validation.ts";

export interface LpOptions {
  /**
   * A file has one objective. It is the goal after those whose values are given here, which become
   * rows. So without `held` it is the first goal, and later ones play no part.
   */
  readonly held?: readonly number[];
}

const TERMS_IN_A_LINE = 6;

const variable = (pair: number): string => `x${pair}`;

/** The file, in pieces. Numbers are in the user's own decimals. */
export function writeLp(problem: Problem, options: LpOptions = {}): Iterable<string> {
  checkProblem("writeLp", problem);
  checkObject("writeLp", "the options", options);
  const { held = [] } = options;
  const most = Math.max(problem.goals.length - 1, 0);
  if (!Array.isArray(held) || held.length > most || !held.every(Number.isFinite)) {
    throw new ArgumentError(
      `writeLp: held must be a list of at most ${most} numbers, not ${quote(held)}`,
    );
  }
  return lines(problem, held);
}

function* lines(problem: Problem, held: readonly number[]): Generator<string> {
  const { goals, limits, pairCount } = problem;
  const goal = goals.at(held.length);
  yield "\\ A variable is 1 if its pair is used. The key follows the program.\n";
  if (goals.length > 1) {
    yield `\\ The objective is goal ${held.length + 1} of ${goals.length}. Earlier goals are rows, and later ones are left out.\n`;
  }
  yield `${goal?.maximize ? "Maximize" : "Minimize"}\n goal:`;
  yield* sum(goal ? goalRow(goal) : { pairs: [], coefficients: [] }, goal ?? { decimals: 0 });
  yield "\nSubject To\n";
  for (const [at, value] of held.entries()) {
    const row = goalRow(goals[at]);
    yield* inequality(
      `goal${at + 1}`,
      row,
      goals[at],
      `${goals[at].maximize ? ">=" : "<="} ${value}`,
    );
  }
  for (const [at, limit] of limits.entries()) {
    let group = 0;
    for (const row of rowsOf(limit)) {
      const name = `limit${at + 1}_${++group}`;
      const [lower, upper] = [inUnits(limit, row.lower), inUnits(limit, row.upper)];
      if (lower === upper) yield* inequality(name, row, limit, `= ${lower}`);
      else {
        if (lower > -Infinity) yield* inequality(`${name}_low`, row, limit, `>= ${lower}`);
        if (upper < Infinity) yield* inequality(`${name}_high`, row, limit, `<= ${upper}`);
      }
    }
  }
  // A sum cannot be empty, so even a problem without pairs has a variable.
  if (pairCount === 0) yield ` nothing: ${variable(0)} = 0\n`;
  yield "Binaries\n";
  for (let pair = 0; pair < Math.max(pairCount, 1); pair++) yield ` ${variable(pair)}\n`;
  yield "End\n";
  yield* key(problem);
}

function* inequality(name: string, row: Row, measure: Measure, bound: string): Generator<string> {
  yield ` ${name}:`;
  yield* sum(row, measure);
  yield ` ${bound}\n`;
}

function* sum(
  { pairs, coefficients }: Pick<Row, "pairs" | "coefficients">,
  measure: Pick<Measure, "decimals">,
): Generator<string> {
  if (pairs.length === 0) yield ` 0 ${variable(0)}`;
  for (let from = 0; from < pairs.length; from += TERMS_IN_A_LINE) {
    const terms = pairs.slice(from, from + TERMS_IN_A_LINE).map((pair, at) => {
      const coefficient = inUnits(measure, coefficients[from + at]);
      const size = Math.abs(coefficient) === 1 ? "" : `${Math.abs(coefficient)} `;
      return ` ${coefficient < 0 ? "-" : "+"} ${size}${variable(pair)}`;
    });
    yield (from > 0 ? "\n " : "") + terms.join("");
  }
}

function* key(problem: Problem): Generator<string> {
  const { rules, goals, limits, left, right } = problem;
  for (const [at, { rule }] of goals.entries()) yield `\\ goal${at + 1} ${ascii(rules[rule])}\n`;
  for (const [at, { rule }] of limits.entries()) {
    yield `\\ limit${at + 1} ${rule === NO_RULE ? "one of each set of alternatives" : ascii(rules[rule])}\n`;
  }
  const [leftNames, rightNames] = [problem.leftNames.map(ascii), problem.rightNames.map(ascii)];
  for (let pair = 0; pair < problem.pairCount; pair++) {
    yield `\\ ${variable(pair)} ${leftNames[left[pair]]} ${rightNames[right[pair]]}\n`;
  }
}

/** A JSON string, short enough that two fit the format's line of 560 characters. */
function ascii(text: string): string {
  const escaped = (part: string): string =>
    JSON.stringify(part).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const whole = escaped(text);
  return whole.length <= 250 ? whole : escaped(`${text.slice(0, 40)}...`);
}
