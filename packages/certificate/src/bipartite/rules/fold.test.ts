import { seededRandom, shuffle } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { Field } from "../../field.ts";
import { Rejection } from "../../verdict.ts";
import { foldLinks } from "./fold.ts";
import { trueWeights, weighted } from "./weighted.fixture.ts";

test("every fold that is accepted keeps the weights of the perfect matchings", () => {
  const random = seededRandom(2);
  let foldedLinks = 0;
  for (let round = 0; round < 1000; round++) {
    const size = 2 + random(7);
    const edges = Array.from({ length: size }, (_, vertex) => [vertex, vertex, random(3)]);
    for (let at = 0; at < size + 3; at++) edges.push([at % size, random(size), random(3)]);
    let graph = weighted(size, shuffle(edges, random));
    const truth = trueWeights(graph);
    for (let attempt = 0; attempt < 10; attempt++) {
      const side = random(2) ? "left" : "right";
      const vertices = [...new Array(graph.size).keys()].filter(() => random(3) === 0);
      try {
        graph = foldLinks(graph, new Field({ side, vertices: shuffle(vertices, random) }, "proof"));
      } catch (error) {
        if (error instanceof Rejection) continue;
        throw error;
      }
      expect(trueWeights(graph)).toEqual(truth);
      foldedLinks += vertices.length;
    }
  }
  expect(foldedLinks).toBeGreaterThan(1000);
});
