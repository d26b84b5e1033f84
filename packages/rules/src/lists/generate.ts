/** Makes the pairs of lists. Which ones depends on the lists and the rules alone, so `verify` gets the same. */
import { LimitError, problemLimits } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { bannedIn } from "../condition/bans.ts";
import { directionsOf } from "../condition/matches.ts";
import { excerpt } from "../language/mistake.ts";
import type { Source } from "../language/reader.ts";
import { heading } from "../language/spelling.ts";
import { namesReverse } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";
import type { Batch, Product } from "./product.ts";
import { bansOf, keepsItsGroups, Sides, type Stated } from "./pruning.ts";

export const productLimits: {
  /** A product of no more pairs is made whole, so that a conflict can weigh every rule. */
  readonly whole: number;
  /** The pairs on which `none` rules are tried. */
  readonly visited: number;
  readonly batch: number;
} = { whole: 1_000_000, visited: 500_000_000, batch: 2 ** 20 };

/** `sheet` has the names and no pairs. `lets` are the texts of the rules that are not among `statements`. */
export function* generate(
  sheet: Sheet,
  product: Product,
  statements: readonly Stated[],
  lets: readonly Source[],
  limits: typeof productLimits = productLimits,
): Task<Sheet> {
  const bans = product.size > limits.whole ? bansOf(statements) : [];
  if (bans.length === 0) return everyPair(sheet, product);
  // Mistakes in the bans come out now, in the words that they have for a small product.
  const { left, right } = sheet.pairs;
  for (const { source, where } of bans)
    directionsOf({ sheet: sheet.over(left, right, new Set()), source }, where);

  const sides = new Sides(sheet);
  const obstacle =
    [...lets, ...statements.map(({ source }) => source)].find(namesReverse) ??
    statements.find((statement) => !keepsItsGroups(sheet.schema, statement))?.source;
  const kept = obstacle ?? sides.kept(statements, product);
  if (!(kept instanceof Float64Array)) return everyPair(sheet, product, product.size, kept);

  const { blocks, used } = sides.blocks(bans);
  const candidates = product.within(blocks);
  if (candidates.size > limits.visited)
    refuse(sheet, candidates.size, limits.visited, "to be tried");
  const pruned = new Set(candidates.size < product.size ? used : []);
  const batches: Batch[] = [];
  let [visited, count] = [0, kept.length];
  for (const batch of candidates.batches(limits.batch)) {
    const { banned, by } = yield* bannedIn(sheet.over(batch.left, batch.right, new Set()), bans);
    for (const source of by) pruned.add(source);
    const allowed = without(batch, banned);
    batches.push(allowed);
    visited += batch.left.length;
    count += allowed.left.length;
    if (count > problemLimits.pairs) {
      const estimate = Number(((count / visited) * candidates.size).toPrecision(2));
      refuse(sheet, estimate, problemLimits.pairs, 'or so, which the "none" rules leave,');
    }
    yield `making pairs, ${Math.floor((100 * visited) / Math.max(candidates.size, 1))}%`;
  }
  const made = merged(batches, kept, count, sheet.pairs.rightNames.length);
  const result = sheet.over(made.left, made.right);
  for (const source of pruned) result.pruned.add(source);
  return result;
}

/** The first `most` pairs, or all. `obstacle` is a rule because of which none may be left out. */
export function everyPair(
  sheet: Sheet,
  product: Product,
  most: number = product.size,
  obstacle?: Source,
): Sheet {
  if (Math.min(most, product.size) > problemLimits.pairs)
    refuse(sheet, product.size, problemLimits.pairs, "", obstacle);
  const [{ left, right }] = product.batches(most);
  return sheet.over(left, right);
}

function without({ left, right }: Batch, banned: Uint8Array): Batch {
  let count = 0;
  for (let pair = 0; pair < banned.length; pair++) {
    if (banned[pair]) continue;
    left[count] = left[pair];
    right[count++] = right[pair];
  }
  return { left: left.slice(0, count), right: right.slice(0, count) };
}

/** The batches as one, with the `kept` pairs in their places. */
function merged(batches: readonly Batch[], kept: Float64Array, most: number, width: number): Batch {
  const [left, right] = [new Int32Array(most), new Int32Array(most)];
  let [count, next] = [0, 0];
  function keepUpTo(key: number): void {
    for (; next < kept.length && kept[next] <= key; next++) {
      if (kept[next] === key) continue;
      left[count] = Math.floor(kept[next] / width);
      right[count++] = kept[next] % width;
    }
  }
  for (const batch of batches) {
    for (let pair = 0; pair < batch.left.length; pair++) {
      keepUpTo(batch.left[pair] * width + batch.right[pair]);
      left[count] = batch.left[pair];
      right[count++] = batch.right[pair];
    }
  }
  keepUpTo(Number.POSITIVE_INFINITY);
  return { left: left.subarray(0, count), right: right.subarray(0, count) };
}

function refuse(
  { schema, pairs }: Sheet,
  size: number,
  limit: number,
  which: string,
  obstacle?: Source,
): never {
  const [count, most, lefts, rights] = [
    size,
    limit,
    pairs.leftNames.length,
    pairs.rightNames.length,
  ].map((number) => number.toLocaleString("en-US"));
  const names = schema.pool ? `${lefts} names` : `${lefts} by ${rights} names`;
  const start = `${[count, "pairs", which].join(" ").trim()} exceed the limit of ${most} (from ${names}). `;
  if (obstacle) {
    throw new LimitError(
      `${start}No "none" rule can cut them down, since ${excerpt(obstacle.text)} depends on forbidden pairs too; reword or drop it.`,
    );
  }
  const shared = schema.fields.find(
    ({ side, key, column }) =>
      side === "left" &&
      key &&
      column.kind === "text" &&
      column.texts.length > 1 &&
      10 * column.texts.length < pairs.leftNames.length &&
      schema.find(`right.${column.heading}`).length === 1,
  );
  const [a, b] = ["left", "right"].map((side) =>
    heading(`${side}.${shared?.column.heading ?? "site"}`),
  );
  throw new LimitError(
    `${start}Match within groups: with a rule such as ${excerpt(`none where ${a} != ${b}`)}, the pairs across them are never made.`,
  );
}
