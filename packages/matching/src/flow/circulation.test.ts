import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { afterEach, expect, it, vi } from "vitest";
import { cheapestCirculation } from "./circulation.ts";
import { flows, residualComponents } from "./flows.ts";
import { ShortestPaths } from "./shortest-paths.portable.ts";

afterEach(() => vi.restoreAllMocks());

function networkOf(nodeCount, arcs) {
  const [tail, head, lower, upper] = [0, 1, 2, 3].map((at) =>
    Int32Array.from(arcs, (arc) => arc[at]),
  );
  return {
    network: { nodeCount, tail, head, lower, upper },
    cost: Float64Array.from(arcs, (arc) => arc[4]),
  };
}

function randomNetwork(random) {
  const nodeCount = 1 + random(5);
  const arcs = Array.from({ length: random(9) }, () => {
    const lower = random(4) === 0 ? random(3) - 1 : 0;
    return [random(nodeCount), random(nodeCount), lower, lower + random(3), random(11) - 5];
  });
  return networkOf(nodeCount, arcs);
}

function allCirculations({ nodeCount, tail, head, lower, upper }) {
  let flows = [[]];
  for (const [arc, least] of lower.entries()) {
    const amounts = Array.from({ length: upper[arc] - least + 1 }, (_, more) => least + more);
    flows = flows.flatMap((flow) => amounts.map((amount) => [...flow, amount]));
  }
  return flows.filter((flow) => {
    const surplus = new Array(nodeCount).fill(0);
    for (const [arc, amount] of flow.entries()) {
      surplus[head[arc]] += amount;
      surplus[tail[arc]] -= amount;
    }
    return surplus.every((left) => left === 0);
  });
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

const price = (cost, flow) => total(cost.map((each, arc) => each * flow[arc]));

/** An obstacle, or a circulation that costs what its potentials prove. */
function expectProof({ network, cost }, { status, inside, flow, potential }) {
  const { nodeCount, tail, head, lower, upper } = network;
  const atBounds = (values) =>
    total(values.map((each, arc) => each * (each > 0 ? lower : upper)[arc]));
  if (status === "infeasible") {
    expect(atBounds(cost.map((_, arc) => inside[head[arc]] - inside[tail[arc]]))).toBeGreaterThan(
      0,
    );
    return;
  }
  const surplus = new Int32Array(nodeCount);
  for (const [arc, amount] of flow.entries()) {
    surplus[head[arc]] += amount;
    surplus[tail[arc]] -= amount;
  }
  expect(surplus.some(Boolean)).toBe(false);
  expect(flow.every((amount, arc) => lower[arc] <= amount && amount <= upper[arc])).toBe(true);
  const reduced = cost.map((each, arc) => each + potential[tail[arc]] - potential[head[arc]]);
  expect(atBounds(reduced)).toBe(price(cost, flow));
}

it("agrees with enumeration from any start, with duals or an obstacle that prove it", () => {
  const random = seededRandom(1);
  const seen = { optimal: 0, infeasible: 0 };
  for (let trial = 0; trial < 1500; trial++) {
    const { network, cost } = randomNetwork(random);
    const { nodeCount, tail, head, lower, upper } = network;
    const start = {
      flow: lower.map(() => random(5) - 1),
      potential: Float64Array.from({ length: nodeCount }, () => random(9) - 4),
    };
    const outcome = complete(cheapestCirculation(network, cost, trial % 2 ? start : undefined));
    const all = allCirculations(network);
    seen[outcome.status]++;
    expect(outcome.status).toBe(all.length > 0 ? "optimal" : "infeasible");
    expectProof({ network, cost }, outcome);
    if (outcome.status === "infeasible") continue;
    const { flow } = outcome;
    expect(all.map(String)).toContain(String(flow));
    expect(price(cost, flow)).toBe(Math.min(...all.map((other) => price(cost, other))));

    const component = residualComponents(network, flow);
    for (const arc of flow.keys()) {
      const fall = component[tail[arc]] - component[head[arc]];
      if (fall !== 0)
        expect(all.every((other) => other[arc] === (fall > 0 ? lower : upper)[arc])).toBe(true);
    }
  }
  expect(Math.min(seen.optimal, seen.infeasible)).toBeGreaterThan(100);
});

/** An assignment through the hub. A few names have room to spare, and some networks too few arcs. */
function sparseAssignment(random) {
  const size = 300 + random(500);
  const [costs, isPlanted] = [[3, 50, 10_000][random(3)], random(4) > 0];
  const arcs = [];
  for (let left = 1; left <= size; left++) {
    const [load, spare] = [1 + +(left % 50 === 0), () => +(random(200) === 0)];
    arcs.push([0, left, load - spare(), load, 0], [size + left, 0, load, load + spare(), 0]);
    for (let more = 0; more < 4; more++) {
      const right = more === 0 && isPlanted ? left : 1 + random(size);
      arcs.push([left, size + right, 0, load, random(costs)]);
    }
  }
  return networkOf(2 * size + 1, arcs);
}

it("proves its answers where searches meet halfway, alike as WebAssembly and as JavaScript", () => {
  const random = seededRandom(2);
  const instances = Array.from({ length: 40 }, () => sparseAssignment(random));
  const answers = () =>
    instances.map(({ network, cost }) => complete(cheapestCirculation(network, cost)));
  const goBack = vi.spyOn(ShortestPaths.prototype, "goBack");
  const compiled = answers();
  for (const [at, outcome] of compiled.entries()) expectProof(instances[at], outcome);
  expect(new Set(compiled.map(({ status }) => status)).size).toBe(2);
  expect(goBack).not.toHaveBeenCalled();

  vi.spyOn(flows, "borrow").mockReturnValue(undefined);
  expect(answers()).toEqual(compiled);
  expect(goBack.mock.calls.length).toBeGreaterThan(100);
});

it("puts a cycle with room in one component, and a path in one each", () => {
  const arcs = [
    [0, 1],
    [1, 2],
    [2, 0],
    [2, 3],
    [3, 4],
  ].map((ends) => [...ends, 0, 1, 0]);
  expect([...residualComponents(networkOf(5, arcs).network, new Int32Array(5))]).toEqual([
    2, 2, 2, 1, 0,
  ]);
});

function ring(size, cost) {
  const arcs = Array.from({ length: size }, (_, at) => [at, (at + 1) % size, +(at === 0), 1, cost]);
  return networkOf(size, arcs);
}

it("follows a path whose length passes 2^31", () => {
  const { network, cost } = ring(4000, 999_983);
  expect(complete(cheapestCirculation(network, cost)).flow).toEqual(network.upper);
});

it.each([
  ["a cost", ring(2, 2 ** 52)],
  ["a distance", ring(10, 2 ** 50)],
])("says that %s is out of range, and not that there is no solution", (_, { network, cost }) => {
  expect(complete(cheapestCirculation(network, cost))).toEqual({ status: "overflow" });
});
