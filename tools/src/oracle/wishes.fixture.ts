// Random mixtures of all rules, and what each means by docs/rules.md alone, in exact arithmetic.
// Nothing here uses a bridge, a problem or a group of the product.
import { seededRandom } from "@exact-matching/core/internal/task";

const PLACES = 24;
const ONE = 10n ** BigInt(PLACES);

/** A number as a whole number of 10^-24. */
export function fixed(number) {
  const [mantissa, power = 0] = String(number).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(power) - fraction.length);
}

const abs = (value) => (value < 0n ? -value : value);
const max = (values) => values.reduce((a, b) => (a - b > 0n ? a : b));
const min = (values) => values.reduce((a, b) => (a - b < 0n ? a : b));
const sum = (values) => values.reduce((a, b) => a + b, 0n);
const range = (length) => Array.from({ length }, (_, at) => at);

/** `w` draws the column that is added up, and `far` a bound on it. */
export const NUMBERS = {
  small: { w: (random) => (random(40) - 10) / 10, far: (random) => (random(60) - 15) / 20 },
  strained: {
    w: (random) =>
      [random(1e9) / 1e9 / 3, random(5) - 1, 1e15 * random(9), random(1e9) / 7e9][random(8) % 4],
    far: (random) => [random(30) / 10, 100, 1e4, -100, 3e15, 1e30][random(9) % 6],
  },
};

export function mixture(seed, { pool, numbers = NUMBERS.small, onlySums = false, scale = 1 }) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[random(choices.length)];
  const ends = pool
    ? range(5 * scale).flatMap((a) => range(a).map((b) => [`p${b}`, `p${a}`]))
    : range(3 * scale).flatMap((a) => range(4 * scale).map((b) => [`a${a}`, `b${b}`]));
  const rows = ends
    .filter((_, at) => at === 0 || random(10) < 7)
    .slice(0, 9 * scale * scale)
    .map(([left, right]) => ({
      left,
      right,
      w: numbers.w(random),
      day: 1 + random(4),
      room: pick("x", "y", "z"),
    }));

  const side = () => (pool ? "name" : pick("left", "right"));
  const keys = () => pick([side()], [side()], ["room"], [side(), "room"], [2], [side(), 2], [3]);
  const where = () =>
    pick(undefined, undefined, undefined, ["day", ">", 1 + random(2)], ["w", "<", 1]);
  function limit() {
    const measure = onlySums
      ? pick(undefined, "total", "total")
      : pick(undefined, undefined, "total", "mean", "distinct");
    const bound = () =>
      measure === "total" || measure === "mean" ? numbers.far(random) : random(4);
    const [low, high] = [bound(), bound()].sort((a, b) => a - b);
    const amount = pick({ low }, { high }, { high }, { low, high }, { low, high: low });
    return {
      keys: pick([], keys(), keys()),
      measure,
      orNone: !onlySums && random(4) === 0,
      ...amount,
      where: where(),
    };
  }
  const ban = () => ({ keys: [], ban: true, low: 0, high: 0, where: ["w", ">", pick(1, 1000)] });
  function goal() {
    const base = { maximize: random(2) === 0, keys: [], where: where() };
    if (onlySums) return { ...base, goal: "sum", measure: "total" };
    return pick(
      { ...base, goal: "sum", measure: pick(undefined, "total", "distinct") },
      { ...base, goal: "pair" },
      { ...base, goal: "group", keys: keys(), measure: pick(undefined, "total") },
      { ...base, goal: "balance", keys: keys(), maximize: false },
      { ...limit(), goal: "prefer", maximize: false },
      { ...limit(), goal: "prefer", maximize: false },
    );
  }
  // Stating both sides' limits and a count leaves nothing to be assumed.
  const sides = (pool ? ["name"] : ["left", "right"]).map((key) => ({
    keys: [key],
    high: 1 + random(3),
    low: pick(0, 0, 0, 1),
  }));
  const limits = [...sides, ...range(random(3)).map(limit), ...(random(3) === 0 ? [ban()] : [])];
  const goals = range(1 + random(3)).map(goal);
  if (random(2)) goals.splice(random(2), 0, { goal: "sum", keys: [], maximize: true });
  for (const rule of [...limits, ...goals]) rule.text = textOf(rule);
  return { pool, rows, limits, goals, rules: [...limits, ...goals].map(({ text }) => text) };
}

function textOf({ goal, maximize, keys, measure, orNone, low, high, ban, where }) {
  const ending = where ? ` where ${where.join(" ")}` : "";
  const by = keys.map((key) => (typeof key === "number" ? `${key} running day` : key)).join(", ");
  const measured = measure && `${measure} ${measure === "distinct" ? "room" : "w"}`;
  const worst = maximize ? "maximize smallest" : "minimize largest";
  if (goal === "sum")
    return `${maximize ? "maximize" : "minimize"} ${measured ?? "count"}${ending}`;
  if (goal === "pair") return `${worst} w${ending}`;
  if (goal === "group") return `${worst} ${measured ?? "count"} per ${by}${ending}`;
  if (goal === "balance") return `balance count per ${by}${ending}`;
  const amount = ban
    ? "none"
    : low === undefined
      ? `at most ${high}`
      : high === undefined
        ? `at least ${low}`
        : `${low} to ${high}`;
  return (
    [goal, by && `each ${by}:`, measured, orNone && "none or", amount].filter(Boolean).join(" ") +
    ending
  );
}

/** A rule's meaning. `unit` is what a result says that its values were rounded to. */
export class Meaning {
  constructor(rule, rows, unit) {
    this.rule = rule;
    const step = unit && fixed(unit);
    const rounded = (value) =>
      value < 0n ? -rounded(-value) : ((2n * value + step) / (2n * step)) * step;
    this.w = ({ w }) => (step ? rounded(fixed(w)) : fixed(w));
    const meets = (row) => {
      const [column, sign, value] = rule.where ?? [];
      return !column || (sign === ">" ? row[column] > value : row[column] < value);
    };
    const plain = rule.keys.filter((key) => typeof key === "string");
    const labels = (row) =>
      (plain.includes("name") ? ["left", "right"] : [undefined]).map((end) =>
        plain.map((key) => row[key === "name" ? end : key]).join(),
      );
    this.groups = [...new Set(rows.flatMap(labels))].map((label) =>
      rows.flatMap((row) =>
        labels(row).flatMap((own) => (own === label && meets(row) ? [row] : [])),
      ),
    );
    const length = rule.keys.find((key) => typeof key === "number");
    if (!length) return;
    const days = rows.map(({ day }) => day);
    const starts = range(9).filter(
      (day) => day >= Math.min(...days) && day + length - 1 <= Math.max(...days),
    );
    this.groups = this.groups.flatMap((group) =>
      starts.map((start) => group.filter(({ day }) => day >= start && day < start + length)),
    );
  }

  chosen(selection) {
    return this.groups.map((group) => group.filter((row) => selection.has(row)));
  }

  measure(rows) {
    const { measure } = this.rule;
    if (measure === "total" || measure === "mean") return sum(rows.map(this.w));
    return ONE * BigInt(measure ? new Set(rows.map(({ room }) => room)).size : rows.length);
  }

  /** With the bounds moved outwards by `down` and `up`. */
  misses(selection, down = 0n, up = 0n) {
    const { measure, low, high, orNone } = this.rule;
    return this.chosen(selection).map((rows) => {
      const [value, size] = [this.measure(rows), measure === "mean" ? BigInt(rows.length) : 1n];
      const below = low === undefined ? 0n : size * (fixed(low) - down) - value;
      const above = high === undefined ? 0n : value - size * (fixed(high) + up);
      const miss = max([0n, below, above]);
      return orNone ? min([miss, abs(value)]) : miss;
    });
  }

  holds(selection, down, up) {
    return sum(this.misses(selection, down, up)) === 0n;
  }

  value(selection) {
    const { goal, maximize } = this.rule;
    const groups = this.chosen(selection);
    const worst = (values) => (values.length === 0 ? 0n : (maximize ? min : max)(values));
    if (goal === "prefer") return sum(this.misses(selection));
    if (goal === "pair") return worst(groups[0].map(this.w));
    if (goal === "balance") return ONE * sum(groups.map(({ length }) => BigInt(length * length)));
    return worst(groups.map((rows) => this.measure(rows)));
  }
}

export function selectionsOf(rows) {
  return range(2 ** rows.length).map((bits) => new Set(rows.filter((_, at) => (bits >> at) & 1)));
}

/** Negative if the first list of the goals' values is better. */
export function compare(goals, one, other) {
  const at = one.findIndex((value, number) => value !== other[number]);
  return at < 0 ? 0 : one[at] > other[at] === goals[at].maximize ? -1 : 1;
}
