import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import {
  cheapestBySubset,
  deficiencyOf,
  edgesOf,
  instanceOf,
  nest,
  randomEdges,
  triangleChain,
} from "./graphs.fixture.ts";
import { maximumPairing } from "./maximum.ts";

function proved(graph, start) {
  const found = complete(maximumPairing(graph, start));
  expect(edgesOf(graph, found.pairing).length).toBe(found.size);
  expect(deficiencyOf(graph, found)).toBe(graph.vertexCount - 2 * found.size);
  return found;
}

test("the components hold exactly the vertices that some maximum matching misses", () => {
  const random = seededRandom(1);
  let withBlossomAndBarrier = 0;
  for (let run = 0; run < 600; run++) {
    const count = random(12);
    const instance = instanceOf(count, randomEdges(random, count, random(2 * count + 1)));
    const { size, component, barrier, oddComponents } = proved(instance.graph);
    let [most, missed] = [0, 0];
    cheapestBySubset(instance).forEach((cost, set) => {
      if (cost === Infinity) return;
      const covered = set.toString(2).replaceAll("0", "").length;
      if (covered > most) [most, missed] = [covered, 0];
      if (covered === most) missed |= ~set;
    });
    expect(2 * size).toBe(most);
    expect(component.every((own, vertex) => own >= 0 === Boolean((missed >> vertex) & 1))).toBe(
      true,
    );
    const inComponents = component.filter((own) => own >= 0).length;
    if (barrier.length > 0 && inComponents > oddComponents) withBlossomAndBarrier++;
  }
  expect(withBlossomAndBarrier).toBeGreaterThan(10);
});

test("a start is left as it is, and its vertices stay matched", () => {
  const random = seededRandom(2);
  for (let run = 0; run < 200; run++) {
    const count = 20 + random(150);
    const edges = randomEdges(random, count, count + random(count));
    const start = proved(instanceOf(count, edges.slice(0, count >> 1)).graph).pairing;
    const before = start.join();
    const { pairing } = proved(instanceOf(count, edges).graph, start);
    expect(start.join()).toBe(before);
    expect(start.every((edge, vertex) => edge < 0 || pairing[vertex] >= 0)).toBe(true);
  }
});

test("long chains and deep nests need no stack", () => {
  expect(proved(instanceOf(30_000, triangleChain(10_000)).graph).size).toBe(15_000);
  expect(proved(instanceOf(30_001, nest(15_000)).graph).oddComponents).toBe(1);
});
