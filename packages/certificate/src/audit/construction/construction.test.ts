import { LimitError } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { cheapestMatching } from "../../cycles/cheapest-matching.ts";
import { privateLoops } from "../tuples.fixture.ts";
import { runProof } from "./construction.ts";

test("refuses cycles C_e with more edges than there is room for", () => {
  const tuple = privateLoops(4).tuple(1);
  const fewest = complete(cheapestMatching(tuple.graph, tuple.graph.red, tuple.matching));
  // Four cycles of six edges each.
  expect(runProof(tuple, fewest, 24)).toHaveProperty("targetSet");
  expect(() => runProof(tuple, fewest, 23)).toThrow(LimitError);
});
