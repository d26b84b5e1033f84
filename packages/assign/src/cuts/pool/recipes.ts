/**
 * The cuts of a pool. Half the sum of a set of names' rows, rounded, is one of Edmonds's
 * inequalities. A linear program needs them where there are several crossing rows, or several
 * partners each. With a crossing row in the sum, the cut is about that row's parity.
 */
import { generalGraph } from "@exact-matching/matching/internal/blossom";
import { NO_ROW } from "../../model/bands.portable.ts";
import { rowSums } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { type PoolGraph, poolGraphOf } from "../../relaxation/pool/pool-graph.ts";
import { type Relaxed, TOLERANCE } from "../../relaxation/relaxed.ts";
import { cutFrom, type Recipe } from "../cut.ts";
import { congruenceOf } from "./parity.ts";
import { brokenSets } from "./separation.ts";

/** Where each row stands: at its lower limit (1) or its upper (-1), whichever is nearer. */
interface Standing {
  readonly side: Int8Array;
  readonly limit: Float64Array;
  readonly distance: Float64Array;
}

/** So many crossing rows are tried for their parity at most. */
const MOST_ROWS = 8;
/** A cut that is broken by less is not worth its place in a proof. */
const LEAST_EXCESS = 0.02;

/** Recipes for the relaxation's core, whose cuts its uses break. */
export function poolRecipes({ core, use, isLinear }: Relaxed): Recipe[] {
  if (!core.names || !use) return [];
  const graph = poolGraphOf(core);
  const standing = standingOf(core, use, graph.vertexCount);
  const sets = isLinear ? oddSets(graph, use, standing) : [];
  const recipes = sets.map((set): Recipe => {
    const multipliers = new Float64Array(core.rows.length);
    for (const row of set) multipliers[row] = standing.side[row];
    return { multipliers, divisor: 2 };
  });
  return recipes.concat(parityRecipes(core, graph, use, standing));
}

/** A vertex without a row is far from any limit. */
function standingOf(model: Model, use: Float64Array, vertexCount: number): Standing {
  const { lower, upper } = model;
  const side = new Int8Array(vertexCount);
  const limit = new Float64Array(vertexCount);
  const distance = new Float64Array(vertexCount).fill(1);
  for (const [row, value] of rowSums(model, use).entries()) {
    side[row] = lower[row] < upper[row] && value - lower[row] < upper[row] - value ? 1 : -1;
    limit[row] = (side[row] > 0 ? lower : upper)[row];
    distance[row] = Math.min(Math.abs(value - limit[row]), 1);
  }
  return { side, limit, distance };
}

function oddSets(graph: PoolGraph, use: Float64Array, { limit, distance }: Standing): number[][] {
  const { vertexCount, ends, pairAt } = graph;
  const [left, right, uses]: number[][] = [[], [], []];
  for (let edge = 0; edge < pairAt.length; edge++) {
    if (use[pairAt[edge]] < TOLERANCE) continue;
    left.push(ends[2 * edge]);
    right.push(ends[2 * edge + 1]);
    uses.push(use[pairAt[edge]]);
  }
  return brokenSets(
    { graph: generalGraph(vertexCount, left, right), use: uses, limit, distance },
    LEAST_EXCESS,
  );
}

/**
 * Where names have room, a congruence does not round the crossing row's limit. It says that the row
 * or one of these names must stay off its limit. Either of the two groups can be the one.
 */
function parityRecipes(
  model: Model,
  graph: PoolGraph,
  use: Float64Array,
  { side, distance }: Standing,
): Recipe[] {
  const isCandidate = (row: number): boolean =>
    row !== NO_ROW &&
    graph.nameAt[row] < 0 &&
    model.rows[row] < model.firstCut &&
    distance[row] < 0.5;
  return [...model.rows.keys()]
    .filter(isCandidate)
    .slice(0, MOST_ROWS)
    .flatMap((row) => {
      const { multipliers, divisor } = congruenceOf(model, graph, row, () => false);
      if (divisor <= 2) return [];
      const recipes = [0, divisor / 2].map((shift) => ({
        divisor,
        multipliers: multipliers.map((own, other) => {
          if (graph.nameAt[other] < 0) return side[row] * own;
          const rest = (side[other] * (side[row] * own + shift)) % divisor;
          return side[other] * (rest < 0 ? rest + divisor : rest);
        }),
      }));
      return recipes.filter((recipe) => excessOf(model, recipe, use) > LEAST_EXCESS);
    });
}

function excessOf(model: Model, recipe: Recipe, use: Float64Array): number {
  const { pair, coefficient, lower } = cutFrom(model, recipe, use);
  return coefficient.reduce((rest, own, term) => rest - own * use[pair[term]], lower);
}
