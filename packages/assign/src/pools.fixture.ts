import { seededRandom } from "@exact-matching/core/internal/task";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";

/**
 * Names in close-knit threes and fives, which make odd sets, and in two groups, which make parity.
 * Each name has about `degree` possible partners besides.
 */
function poolRows(random, count, degree) {
  const knot = 3 + 2 * random(2);
  const spread = [1, 4, 30][random(3)];
  const rows = [];
  for (let one = 0; one < count; one++) {
    for (let other = 0; other < one; other++) {
      const isClose = Math.floor(one / knot) === Math.floor(other / knot);
      if (isClose ? random(8) === 0 : random(count) >= degree) continue;
      for (let alternative = 0; alternative <= +(random(20) === 0); alternative++) {
        rows.push({
          left: `p${one}`,
          right: `p${other}`,
          cost: (isClose ? 0 : spread) + random(spread + 1),
          weight: random(10),
          mixed: (one + other) % 2,
          met: +(random(3) === 0),
          alternative,
        });
      }
    }
  }
  return rows;
}

export function poolProblem(rows, rules) {
  return buildProblem(tableFromObjects(rows), rules, { pool: true }).problem;
}

/** A pool with some mixture of partners, quotas, budgets and goals. */
export function randomPool(seed, size, degree) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[random(choices.length)];
  const [amount, partners] = pick(
    ["exactly 1", 1],
    ["exactly 1", 1],
    ["at most 1", 1],
    ["at most 1", 1],
    ["0 to 1", 1],
    pick(["exactly 2", 2], ["exactly 3", 3]),
    pick(["1 to 2", 1.5], ["2 to 3", 2.5], ["at most 3", 3]),
  );
  const count = size - (amount === "exactly 1" ? +(random(8) === 0) : random(2));
  const rows = poolRows(random, count, degree);
  const share = (percent) => Math.round((count * partners * (percent + random(20))) / 200);
  const limits = [
    `${pick("at most", "exactly")} ${share(25)} where mixed = 1`,
    `${pick("at least", "exactly")} ${share(30)} where met = 1`,
    `total weight at most ${share(340)}`,
  ].filter(() => random(3) === 0);
  if (random(10) === 0)
    limits.push(pick("none where weight = 9", "each name: at most 1 where met = 1"));
  const goals = pick(
    ["minimize total cost"],
    ["minimize total cost"],
    ["maximize total weight"],
    ["minimize total cost", "maximize total weight"],
    ["minimize count where met = 1", "minimize total cost"],
  );
  return poolProblem(rows, [`each name: ${amount}`, ...limits, ...goals]);
}
