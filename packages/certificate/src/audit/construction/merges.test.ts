import { expect, test } from "vitest";
import { audit } from "../audit.ts";
import { recheck } from "../recheck.fixture.ts";
import { checkTargetSet } from "../target-set.ts";
import { hub, RED, Sketch } from "../tuples.fixture.ts";
import { CPlus, positiveCyclesOfDifference } from "./c-plus.ts";
import { cycleOf, jumpAlong } from "./jumps.ts";
import { mergeAndPrune } from "./merges.ts";

/** Merges the jumps that `draw` lists, each as the nodes that it passes. */
function merged(size: number, draw: (sketch: Sketch, ring: number[]) => number[][]) {
  const sketch = new Sketch();
  const paths = draw(sketch, sketch.ring(size)).map((nodes) =>
    nodes.slice(1).flatMap((to, at) => [sketch.matching[nodes[at]], sketch.arc(nodes[at], to)]),
  );
  const tuple = sketch.tuple();
  const cPlus = new CPlus(tuple, positiveCyclesOfDifference(tuple)[0].cycle);
  const jumps = paths.map((edges) => jumpAlong(cPlus, edges.slice(1)));
  const merging = mergeAndPrune(cPlus, jumps);
  if ("suspect" in merging) throw new Error("the merges stopped");
  const cycles = merging.kept.map((jump) => cycleOf(cPlus, jump));
  expect(checkTargetSet(tuple, cycles).accepted).toBe(true);
  return { jumps, ...merging };
}

test("Lemma 19: a nested reach is dropped, since merging it would lose an edge of C+", () => {
  const { jumps, merges } = merged(5, (sketch, ring) => {
    const shared = [1, 2, 3, 4, 5].map(() => sketch.node(RED));
    const ends = [
      [5, 0],
      [3, 2],
      [7, 6],
      [9, 8],
    ];
    return ends.map(([from, to]) => [ring[from], ...shared, ring[to]]);
  });
  expect(merges.map(({ dropped }) => dropped)).toEqual([[jumps[1]]]);
});

test("Lemma 19: a walk W_ij that crosses itself is cut down to a simple path", () => {
  const { merges } = merged(3, (sketch, ring) => {
    const [a, b] = [sketch.node(RED), sketch.node(RED)];
    return [
      [ring[1], a, b, ring[0]],
      [ring[3], b, a, ring[2]],
      [ring[5], a, b, ring[4]],
    ];
  });
  // Two of the walks pass one node twice, and what is left of them passes no other.
  expect(merges[0].candidates.map(({ edges }) => edges.length).sort()).toEqual([3, 3, 5]);
});

test("Lemma 18: of three cycles on an edge of C+, one is pruned", () => {
  const { jumps, merges, dropped } = merged(5, (sketch, ring) => {
    const ends = [
      [5, 0],
      [7, 2],
      [9, 4],
    ];
    return ends.map(([from, to]) => [
      ring[from],
      ...[1, 2, 3].map(() => sketch.node(RED)),
      ring[to],
    ]);
  });
  expect(merges).toEqual([]);
  expect(dropped).toEqual([jumps[1]]);
});

test("Lemma 12: no hub with under half as many negative edges as C+ has positive ones completes", () => {
  for (let length = 1; length <= 12; length++) {
    const tuple = hub(12, length).tuple(length);
    const found = audit(tuple);
    recheck(tuple, found);
    if (2 * length < 12) expect(found.outcome).toMatchObject({ step: "lemma-19" });
    if (length >= 11) expect(found.targetSet).toHaveLength(2);
  }
}, 60_000);
