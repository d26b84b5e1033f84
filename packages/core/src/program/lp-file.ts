/**
 * A problem in CPLEX's LP format, as far as CBC and HiGHS both read it. Pair `p` is the variable
 * `xp`, helpers follow the pairs, and `worst` is the value of a largest or smallest. Users' text stands only in comments, escaped and cut short, after the end of the program.
 */
import { checkObject } from "../arguments.ts";
import { isWorst } from "../bridges/goal.ts";
import { ArgumentError } from "../errors.ts";
import { inUnits, type Measure, NO_RULE, type Problem } from "../problem/problem.ts";
import { checkProblem } from "../problem/validation.ts";
import { quote } from "../text.ts";
import { capsAt, programOf, variableCount } from "./program.ts";
import { goalRow, type Row, rowsOf } from "./rows.ts";
import { worstRows } from "./worst-rows.ts";

export interface LpOptions {
  /**
   * A file has one objective. It is the goal after those whose values are given here, which become
   * rows. So without `held` it is the first goal, and later ones play no part.
   */
  readonly held?: readonly number[];
}

const TERMS_IN_A_LINE = 6;

const FREE = -1;

const variable = (pair: number): string => (pair === FREE ? "worst" : `x${pair}`);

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
  const units = held.map((value, at) => Math.round(value / inUnits(problem.goals[at], 1)));
  const program = programOf(problem, held.length + 1, capsAt(problem, units));
  const { goals, limits } = program;
  const pairCount = variableCount(program);
  const [goal, stated] = [goals.at(held.length), problem.goals.at(held.length)];
  const worst = stated && isWorst(stated) ? stated : undefined;
  yield "\\ A variable is 1 if its pair is used. The key follows the program.\n";
  if (goals.length > 1) {
    yield `\\ The objective is goal ${held.length + 1} of ${goals.length}. Earlier goals are rows, and later ones are left out.\n`;
  }
  yield `${goal?.maximize ? "Maximize" : "Minimize"}\n goal:`;
  if (worst) yield* sum({ pairs: [FREE], coefficients: [1] }, worst);
  else yield* sum(goal ? goalRow(goal) : { pairs: [], coefficients: [] }, goal ?? { decimals: 0 });
  yield "\nSubject To\n";
  for (const [at, value] of held.entries()) {
    if (isWorst(problem.goals[at])) continue;
    const row = goalRow(goals[at]);
    yield* inequality(
      `goal${at + 1}`,
      row,
      goals[at],
      `${goals[at].maximize ? ">=" : "<="} ${value}`,
    );
  }
  for (const [at, limit] of limits.entries())
    yield* inequalities(`limit${at + 1}`, rowsOf(limit), limit);
  if (worst) yield* inequalities("worst", worstRows(worst.wish, worst.maximize, FREE), worst);
  // A sum cannot be empty, so even a problem without pairs has a variable.
  if (pairCount === 0) yield ` nothing: ${variable(0)} = 0\n`;
  if (worst) yield `Bounds\n ${variable(FREE)} free\n`;
  if (worst?.decimals === 0) yield `Generals\n ${variable(FREE)}\n`;
  yield "Binaries\n";
  for (let pair = 0; pair < Math.max(pairCount, 1); pair++) yield ` ${variable(pair)}\n`;
  yield "End\n";
  yield* key(program);
}

type Unit = Pick<Measure, "decimals">;

function* inequalities(prefix: string, rows: Iterable<Row>, unit: Unit): Generator<string> {
  let group = 0;
  for (const row of rows) {
    const name = `${prefix}_${++group}`;
    const [lower, upper] = [inUnits(unit, row.lower), inUnits(unit, row.upper)];
    if (lower === upper) yield* inequality(name, row, unit, `= ${lower}`);
    else {
      if (lower > -Infinity) yield* inequality(`${name}_low`, row, unit, `>= ${lower}`);
      if (upper < Infinity) yield* inequality(`${name}_high`, row, unit, `<= ${upper}`);
    }
  }
}

function* inequality(name: string, row: Row, measure: Unit, bound: string): Generator<string> {
  yield ` ${name}:`;
  yield* sum(row, measure);
  yield ` ${bound}\n`;
}

function* sum(
  { pairs, coefficients }: Pick<Row, "pairs" | "coefficients">,
  measure: Unit,
): Generator<string> {
  if (pairs.length === 0) yield ` 0 ${variable(0)}`;
  for (let from = 0; from < pairs.length; from += TERMS_IN_A_LINE) {
    const terms = pairs.slice(from, from + TERMS_IN_A_LINE).map((pair, at) => {
      const coefficient = pair === FREE ? 1 : inUnits(measure, coefficients[from + at]);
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
