/** Small tables of pairs with rules, irregular in every way that the rule language allows. */
import { type Random, seededRandom } from "@exact-matching/core/internal/task";
import {
  type BuiltProblem,
  buildProblem,
  type Condition,
  type GoalRule,
  joinedTableFromObjects,
  type LimitRule,
  type Rule,
  tableFromObjects,
} from "@exact-matching/rules";

type Entry = Readonly<Record<string, string | number>>;

/** The arguments of the library's `assign`. */
export interface ProblemDraft {
  readonly pairs: readonly Entry[];
  readonly tables: readonly (readonly Entry[])[];
  readonly rules: readonly Rule[];
  readonly pool: boolean;
}

export interface ProblemShape {
  readonly seed: number;
  /** At most this many names a side, or twice as many in a pool. Up to 4 can be enumerated. */
  readonly size?: number;
  /** By default, one problem in four. */
  readonly pool?: boolean;
}

const COSTS: readonly ((random: Random) => number)[] = [
  (random) => random(3),
  (random) => random(100),
  (random) => random(41) - 20,
  (random) => (random(2001) - 500) / 100,
  (random) => (random(3) === 0 ? 1e12 + random(3) : random(10)),
];

export function smallProblem({ seed, size = 4, pool: wanted }: ProblemShape): ProblemDraft {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)];
  const pool = wanted ?? random(4) === 0;
  const names = (prefix: string, most: number): string[] =>
    Array.from(
      { length: 1 + Math.max(random(most), random(most), random(most)) },
      (_, at) => prefix + at,
    );
  const lefts = pool ? names("n", 2 * size) : names("a", size);
  const rights = pool ? lefts : random(2) ? lefts.map((_, at) => `b${at}`) : names("b", size);

  const cost = pick(COSTS);
  const inTen = pool ? 4 + random(4) : 6 + random(5);
  // Where the flag is a parity of the ends, the reachable counts have gaps.
  const parity = random(4) === 0;
  const pairs = lefts.flatMap((left, a) =>
    rights.flatMap((right, b) => {
      if (pool && a >= b && random(20) > 0) return [];
      const rows = random(10) >= inTen ? 0 : random(15) === 0 ? 2 : 1;
      return Array.from({ length: rows }, () => ({
        left,
        right,
        cost: cost(random),
        weight: random(12) - 2,
        flag: parity ? (a ^ b) & 1 : random(2),
        kind: pick(["x", "y", "z"]),
      }));
    }),
  );
  if (pairs.length === 0) return smallProblem({ seed: random(2 ** 32), size, pool });
  const tables = [
    rights.map((name) => ({
      [pool ? "name" : "right"]: name,
      places: 1 + random(2),
      team: pick(["P", "Q"]),
    })),
    ["P", "Q"].map((team) => ({ team, limit: 1 + random(size + 1) })),
  ];

  const count = pool ? lefts.length >> 1 : Math.min(lefts.length, rights.length);
  const amount = (typical: number): LimitRule => {
    const bound = random(typical + 1);
    return pick([
      { exactly: bound },
      { atMost: bound },
      { atMost: typical },
      { atLeast: bound },
      { atLeast: bound, atMost: bound + 1 },
    ]);
  };
  const where = (): Condition =>
    pick<Condition>([
      [{ column: "flag", is: "=", value: 1 }],
      [{ column: "flag", is: "=", value: 1 }],
      [{ column: "kind", is: "in", values: ["x", "y"] }],
      [{ column: "weight", is: ">", value: random(8) }],
      [
        { column: "kind", is: "!=", value: "z" },
        { column: "flag", is: "<", value: { column: "weight" } },
      ],
      [
        pool
          ? { column: "left.team", is: "=", value: { column: "right.team" } }
          : { column: "team", is: "=", value: "P" },
      ],
    ]);
  const pinned = (): Condition => {
    const { left, right } = pick(pairs);
    return [
      { column: "left", is: "=", value: left },
      { column: "right", is: "=", value: right },
    ];
  };
  const [near, far] = pool ? ["name", "name"] : ["left", "right"];
  const loads = (each: string): LimitRule[] =>
    pick([
      [],
      [{ each, exactly: 1 }],
      [{ each, atMost: 2 }],
      [{ each, atLeast: 1, atMost: 2 }],
      [{ each, atLeast: 0, atMost: 1 }],
    ]);
  const limit = (): LimitRule =>
    pick<LimitRule>([
      { ...amount(count), where: where() },
      { ...amount(count), where: where() },
      { total: "weight", ...amount(5 * count) },
      { total: "cost", atMost: count * cost(random) + 0.005, ...(random(2) && { where: where() }) },
      { each: near, total: "weight", atMost: 4 + random(8) },
      { each: far, atMost: { column: "places" } },
      { each: "team", atMost: { column: "limit" } },
      { each: [near, "kind"], atMost: 1 },
      { each: "kind", ...amount(2) },
      { each: near, ...amount(1), where: where() },
      { none: true, where: random(2) ? where() : pinned() },
      { all: true, where: pinned() },
    ]);
  const goal = (): GoalRule => ({
    goal: pick(["minimize", "minimize", "maximize"]),
    ...pick([
      { total: "cost" },
      { total: "cost" },
      { total: "weight" },
      { where: where() },
      { total: "cost", where: where() },
      {},
    ]),
  });
  const rules = [
    ...loads(near),
    ...(pool ? [] : loads(far)),
    ...Array.from({ length: random(4) }, limit),
    ...Array.from({ length: pick([0, 1, 1, 1, 2, 2, 3]) }, goal),
  ];
  return { pairs, tables, rules, pool };
}

export function buildDraft({ pairs, tables, rules, pool }: ProblemDraft): BuiltProblem {
  const joined = tables.map((table, at) => joinedTableFromObjects(table, `table ${at + 1}`));
  return buildProblem(tableFromObjects(pairs), rules, { tables: joined, pool });
}
