import assert from "node:assert/strict";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { afterEach, expect, test, vi } from "vitest";
import {
  cheapestBySubset,
  deficiencyOf,
  edgesOf,
  instanceOf,
  nest,
  randomEdges,
  shifted,
  triangleChain,
} from "../graphs.fixture.ts";
import { Blossoms } from "./blossoms.portable.ts";
import { cheapestPairing, PAIRING_COST_LIMIT } from "./cheapest.ts";
import { slacks } from "./duals.ts";
import { Forest } from "./forest.portable.ts";
import { pairings } from "./pairings.ts";

afterEach(() => vi.restoreAllMocks());

/** Spies see only the JavaScript. */
const withoutWebAssembly = () => vi.spyOn(pairings, "borrow").mockReturnValue(undefined);

const sum = (values) => values.reduce((total, value) => total + BigInt(value), 0n);

/** Slacks from their definition, set by set. */
function plainSlacks({ ends }, cost, { potential, order, from, to, weight }) {
  const sets = Array.from(weight, (_, set) => new Set(order.subarray(from[set], to[set])));
  return cost.map((own, edge) => {
    const [one, other] = ends.subarray(2 * edge);
    const shared = weight.filter((_, set) => sets[set].has(one) && sets[set].has(other));
    return 2 * own - potential[one] - potential[other] + Number(sum(shared));
  });
}

/** Solves, and checks the answer's proof from the public output alone. */
function proved({ graph, cost }, options = {}) {
  const found = complete(cheapestPairing(graph, cost, options));
  const isOptional = (vertex) => options.optional?.[vertex] === 1;
  if (found.status === "infeasible") {
    assert(deficiencyOf(graph, found) > 0);
    assert(found.component.every((own, vertex) => own < 0 || !isOptional(vertex)));
    return found;
  }
  assert.equal(found.status, "optimal");
  const { potential, order, from, to, weight } = found.duals;
  assert(found.pairing.every((edge, vertex) => edge >= 0 || isOptional(vertex)));
  assert.equal(sum(edgesOf(graph, found.pairing).map((edge) => cost[edge])), BigInt(found.cost));
  assert(potential.every((value, vertex) => value <= 0 || !isOptional(vertex)));
  assert.equal(new Set(order).size, graph.vertexCount);
  const around = [];
  let bound = sum(potential);
  weight.forEach((own, set) => {
    while (around.length > 0 && to[around.at(-1)] <= from[set]) around.pop();
    assert(own > 0 && (to[set] - from[set]) % 2 === 1 && from[set] >= (from[set - 1] ?? 0));
    assert(around.length === 0 || to[set] <= to[around.at(-1)]);
    around.push(set);
    found.depth = Math.max(found.depth ?? 0, around.length);
    bound -= BigInt(own) * BigInt((to[set] - from[set] - 1) / 2);
  });
  assert.equal(bound, 2n * BigInt(found.cost));
  const slack = slacks(graph, cost, found.duals);
  assert(slack.every((value) => value >= 0));
  if (graph.vertexCount < 30)
    assert.equal(slack.join(), plainSlacks(graph, cost, found.duals).join());
  return found;
}

/** Points in clusters within clusters: the odd ones make blossoms, and these are often undone. */
function clustered(random, count, degree) {
  const coordinate = () => 100 * random(3) + 15 * random(3) + random(6);
  const points = Array.from({ length: count }, () => [coordinate(), coordinate()]);
  const distance = (one, other) =>
    Math.round(Math.hypot(points[one][0] - points[other][0], points[one][1] - points[other][1]));
  return randomEdges(random, count, degree * count, distance);
}

/** Threes of threes, each dearer to leave than the last. They form nests, which others then enter. */
function tiered(random, count) {
  const edges = [];
  for (let span = 3; span < 3 * count; span *= 3) {
    for (let one = 0; one < count; one++) {
      const other = one - (one % span) + ((one + span / 3) % span);
      if (other < count) edges.push([one, other, span * (2 + random(span > 3 ? 9 : 2))]);
    }
  }
  return edges.filter(([, , cost]) => cost < 80 || random(3) === 0);
}

function varied(random, count) {
  const range = [2, 4, 30, 1e12][random(4)];
  const cost = () => Math.floor((random(2 ** 30) / 2 ** 30) * range) - (range > 4 ? range / 2 : 0);
  return random(2)
    ? clustered(random, count, 8)
    : randomEdges(random, count, random(4 * count + 1), cost);
}

const someOptional = (random, count) =>
  Uint8Array.from({ length: count }, () => +(random(5) === 0));

test("agrees with enumeration, with and without optional vertices", () => {
  const random = seededRandom(1);
  const seen = { optimal: 0, infeasible: 0, nested: 0, unmatched: 0 };
  for (let run = 0; run < 500; run++) {
    const count = run % 2 ? random(13) : 2 * random(7);
    const instance = instanceOf(count, varied(random, count));
    const optional = run % 2 ? someOptional(random, count) : new Uint8Array(count);
    const spare = optional.reduce((set, own, vertex) => set | (own << vertex), 0);
    const least = cheapestBySubset(instance).reduce(
      (best, cost, set) => ((set | spare) === 2 ** count - 1 ? Math.min(best, cost) : best),
      Infinity,
    );
    const found = proved(instance, { optional });
    expect(found.cost ?? Infinity).toBe(least);
    seen[found.status]++;
    if (found.depth > 1) seen.nested++;
    if (found.depth > 0 && found.pairing.includes(-1)) seen.unmatched++;
  }
  for (const times of Object.values(seen)) expect(times).toBeGreaterThan(5);
});

test("proves its answers where nested blossoms are expanded", () => {
  withoutWebAssembly();
  const { expand } = Forest.prototype;
  let nestedExpansions = 0;
  vi.spyOn(Forest.prototype, "expand").mockImplementation(function (node) {
    if (this.blossoms.outermost[node].inner) nestedExpansions++;
    expand.call(this, node);
  });
  const random = seededRandom(2);
  let deepest = 0;
  for (let run = 0; run < 200; run++) {
    const count = 2 * (10 + random(120));
    const optional = run % 4 ? undefined : someOptional(random, count);
    const found = proved(instanceOf(count, (run % 3 ? tiered : varied)(random, count)), {
      optional,
    });
    deepest = Math.max(deepest, found.depth ?? 0);
  }
  expect(nestedExpansions).toBeGreaterThan(50);
  expect(deepest).toBeGreaterThan(5);
});

test("gives the same matchings and duals as WebAssembly and as JavaScript", () => {
  const random = seededRandom(5);
  const instances = Array.from({ length: 150 }, (_, run) => {
    const count = 2 * (10 + random(120));
    const optional = run % 4 ? undefined : someOptional(random, count);
    return [instanceOf(count, (run % 3 ? tiered : varied)(random, count)), { optional }];
  });
  const answers = () => instances.map((call) => proved(...call));
  const plant = vi.spyOn(Forest.prototype, "plant");
  const compiled = answers();
  expect(plant).not.toHaveBeenCalled();
  withoutWebAssembly();
  expect(answers()).toEqual(compiled);
  expect(plant).toHaveBeenCalled();
});

test("any start leads to the same cost, and is left as it is", () => {
  const random = seededRandom(3);
  for (let run = 0; run < 150; run++) {
    const count = 2 * (3 + random(20));
    const edges = clustered(random, count, 8);
    const optional = run % 3 ? undefined : someOptional(random, count);
    const earlier = edges
      .slice(0, 5 * count)
      .map(([one, other, cost]) => [one, other, cost + random(9)]);
    const start = proved(instanceOf(count, earlier), { optional }).restart ?? {
      potential: new Float64Array(count),
    };
    if (run % 2) start.potential = start.potential.map(() => random(2001) - 1000);
    const before = structuredClone(start);
    const instance = instanceOf(count, edges);
    expect(proved(instance, { optional, start }).cost).toBe(proved(instance, { optional }).cost);
    expect(start).toEqual(before);
  }
});

test("a restart with the same costs grows no tree", () => {
  const random = seededRandom(4);
  const edges = Array.from({ length: 900 }, () => [random(50), 50 + random(50), random(1000)]);
  withoutWebAssembly();
  const plant = vi.spyOn(Forest.prototype, "plant");
  const { restart, cost } = proved(instanceOf(100, edges));
  expect(plant).toHaveBeenCalled();
  plant.mockClear();
  expect(proved(instanceOf(100, edges), { start: restart }).cost).toBe(cost);
  expect(plant).not.toHaveBeenCalled();
});

test("a deep nest needs no stack, and moves each vertex between leaders a few times", () => {
  const depth = 1500;
  const size = 2 * depth + 1;
  withoutWebAssembly();
  const { transfer } = Blossoms.prototype;
  let moves = 0;
  vi.spyOn(Blossoms.prototype, "transfer").mockImplementation(function (child, from, to) {
    moves += this.size(child);
    transfer.call(this, child, from, to);
  });
  const edges = [...nest(depth), ...shifted(nest(depth), size), [0, size, depth ** 2]];
  const found = proved(instanceOf(2 * size, edges));
  expect(found.cost).toBe(depth ** 2);
  expect(found.depth).toBeGreaterThan(depth / 2);
  expect(moves).toBeLessThan(20 * depth);
  expect(proved(instanceOf(6 * depth, triangleChain(2 * depth))).cost).toBe(depth);
});

test("a cost, a dual or a total that is too large is an overflow", () => {
  const statusOf = (count, edges) => {
    const { graph, cost } = instanceOf(count, edges);
    return complete(cheapestPairing(graph, cost)).status;
  };
  const limit = PAIRING_COST_LIMIT;
  expect(proved(instanceOf(2, [[0, 1, -limit]])).cost).toBe(-limit);
  expect(statusOf(2, [[0, 1, limit + 1]])).toBe("overflow");
  expect(statusOf(2, [[0, 1, NaN]])).toBe("overflow");
  // Along a path whose matched edges are the dear ones, the potentials must spread.
  const path = (count) =>
    Array.from({ length: count - 1 }, (_, at) => [at, at + 1, at % 2 ? -limit : limit]);
  expect(proved(instanceOf(4, path(4))).cost).toBe(2 * limit);
  expect(statusOf(20, path(20))).toBe("overflow");
  const apart = Array.from({ length: 40 }, (_, at) => [2 * at, 2 * at + 1, limit - 1]);
  expect(statusOf(80, apart)).toBe("overflow");
});
