/** Generated problems, written as a user would bring them. The same arguments give the same files. */
import { join } from "node:path";
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import { sparse } from "../../generators/index.ts";
import type { ProblemFiles } from "../../problem-folder.ts";
import { writePieces } from "./write-pieces.ts";

type Rows = Iterable<readonly (string | number)[]>;

export interface Generated {
  /** Each starts with its headings. */
  readonly pairs: Rows;
  readonly table?: Rows;
  readonly rules: readonly string[];
}

const ONE_TO_ONE = ["each left: exactly 1", "each right: exactly 1", "minimize total cost"];

/** Five pairs a name with random costs. Half are flagged, and 30% of the chosen ones must be. */
export function sparseQuota(size: number, seed: number): Generated {
  function* pairs(): Rows {
    const { left, right, red, edgeCount } = sparse({ size, seed });
    const random = seededRandom(seed);
    yield ["left", "right", "cost", "flag"];
    for (let edge = 0; edge < edgeCount; edge++) {
      yield [`a${left[edge]}`, `b${right[edge]}`, 1 + random(1000), red[edge]];
    }
  }
  return {
    pairs: pairs(),
    rules: [...ONE_TO_ONE, `exactly ${Math.round(0.3 * size)} where flag = 1`],
  };
}

/** Every pair, with a random cost. */
export function dense(size: number, seed: number): Generated {
  const random = seededRandom(seed);
  return { pairs: square(size, ["cost"], () => [1 + random(100_000)]), rules: ONE_TO_ONE };
}

/** Every pair, with a cost and a weight from 1 to 100, and a budget of 25 a pair. */
export function budget(size: number, seed: number): Generated {
  const random = seededRandom(seed);
  const cells = (left: number, right: number): number[] => [
    1 + random(100),
    // The diagonal is always within the budget.
    1 + random(left === right ? 25 : 100),
  ];
  const rules = [...ONE_TO_ONE, `total weight at most ${25 * size}`];
  return { pairs: square(size, ["cost", "weight"], cells), rules };
}

/** A pair's hours and cost, in the families C, D and E of the literature on generalised assignment. */
const WORK = {
  hours: (random: Random): number[] => [5 + random(21), 10 + random(41)],
  opposed(random: Random): number[] {
    const hours = 1 + random(100);
    return [hours, 101 - hours + random(21)];
  },
  steep(random: Random): number[] {
    const hours = Math.floor(1 - 10 * Math.log((1 + random(2 ** 20)) / 2 ** 20));
    return [hours, Math.max(1, Math.floor(1000 / hours) - random(10))];
  },
};

/** Each agent has 80% of the hours that a random share of the jobs would take. */
export function budgetsEverywhere(
  { family, agents, jobs }: { family: keyof typeof WORK; agents: number; jobs: number },
  seed: number,
): Generated {
  const random = seededRandom(seed);
  const pairs: (string | number)[][] = [["job", "agent", "cost", "hours"]];
  const table: (string | number)[][] = [["agent", "capacity"]];
  for (let agent = 0; agent < agents; agent++) {
    let total = 0;
    for (let job = 0; job < jobs; job++) {
      const [hours, cost] = WORK[family](random);
      pairs.push([`j${job}`, `a${agent}`, cost, hours]);
      total += hours;
    }
    table.push([`a${agent}`, Math.floor((0.8 * total) / agents)]);
  }
  const rules = ["each job: exactly 1", "each agent: total hours at most capacity"];
  return { pairs, table, rules: [...rules, "minimize total cost"] };
}

/** Every pair has `count` weights from 0 to `most`, and each must add up as on the diagonal. */
export function equalities(
  { size, count, most }: { size: number; count: number; most: number },
  seed: number,
): Generated {
  const random = seededRandom(seed);
  const headings = Array.from({ length: count }, (_, at) => `w${at + 1}`);
  const totals = headings.map(() => 0);
  const pairs = [
    ...square(size, ["cost", ...headings], (left, right) => {
      const weights = headings.map(() => random(most + 1));
      for (let at = 0; left === right && at < count; at++) totals[at] += weights[at];
      return [1 + random(100), ...weights];
    }),
  ];
  const rules = headings.map((heading, at) => `total ${heading} exactly ${totals[at]}`);
  return { pairs, rules: [...ONE_TO_ONE, ...rules] };
}

export async function writeGenerated(
  { pairs, table, rules }: Generated,
  folder: string,
): Promise<ProblemFiles> {
  async function save(name: string, text: Iterable<string>): Promise<string> {
    await writePieces(join(folder, name), text);
    return join(folder, name);
  }
  return {
    pairs: await save("pairs.csv", csv(pairs)),
    tables: table ? [await save("table.csv", csv(table))] : [],
    rules: await save("rules.txt", [rules.join("\n")]),
    pool: false,
  };
}

function* square(
  size: number,
  headings: readonly string[],
  cells: (left: number, right: number) => number[],
): Rows {
  yield ["left", "right", ...headings];
  for (let left = 0; left < size; left++) {
    for (let right = 0; right < size; right++)
      yield [`a${left}`, `b${right}`, ...cells(left, right)];
  }
}

function* csv(rows: Rows): Iterable<string> {
  for (const row of rows) yield `${row.join(",")}\n`;
}
