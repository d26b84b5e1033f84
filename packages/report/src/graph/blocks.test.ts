import { graphFromArrays } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { enumerateMatchings } from "@exact-matching/oracle";
import { expect, it } from "vitest";
import { randomGraph } from "../samples.fixture.ts";
import { blocksOf } from "./blocks.ts";

/** For each vertex, the first vertex that has the same label. */
const partition = (labels) => Array.from(labels, (label) => labels.indexOf(label));

function connectedParts(graph, edges) {
  let labels = Array.from({ length: graph.leftCount + graph.rightCount }, (_, vertex) => vertex);
  for (const edge of edges) {
    const [kept, lost] = [labels[graph.left[edge]], labels[graph.leftCount + graph.right[edge]]];
    labels = labels.map((label) => (label === lost ? kept : label));
  }
  return partition(labels);
}

it("joins exactly the vertices that edges of maximum matchings connect", () => {
  for (let seed = 0; seed < 500; seed++) {
    const random = seededRandom(seed);
    const graph = randomGraph(random, 6);
    const matchings = Array.from(enumerateMatchings(graph, { cover: "maximum" }), (m) => m.slice());
    const useful = new Set(
      matchings.flatMap((matching) => [...matching]).filter((edge) => edge >= 0),
    );
    const { of, count } = blocksOf(graph, matchings[random(matchings.length)]);
    expect(partition(of), `seed ${seed}`).toEqual(connectedParts(graph, useful));
    expect(count).toBe(new Set(of).size);
    expect(partition(blocksOf(graph).of)).toEqual(connectedParts(graph, graph.left.keys()));
  }
});

it("follows a cycle 200,000 vertices deep", () => {
  const size = 100_000;
  const edges = (end) => Int32Array.from({ length: 2 * size }, (_, edge) => end(edge));
  const graph = graphFromArrays({
    leftCount: size,
    rightCount: size,
    left: edges((edge) => edge % size),
    right: edges((edge) => (edge < size ? edge : edge + 1) % size),
    red: edges(() => 0),
  });
  expect(blocksOf(graph, graph.left.slice(0, size)).count).toBe(1);
});
