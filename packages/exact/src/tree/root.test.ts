import { verify } from "@exact-matching/certificate";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { perfectForm } from "@exact-matching/matching/internal/maximum";
import { expect, test } from "vitest";
import { graphOf, scrambled } from "../../../matching/src/graphs.fixture.ts";
import { rulesOf } from "../results.fixture.ts";
import { solve } from "../solve.ts";
import { wholeInstance } from "../subproblem/instance.ts";
import { TO_THE_END } from "../subproblem/outcome.ts";
import { Root } from "./root.ts";
import { ALL_TACTICS, createContext } from "./tree.ts";

/** Complete blocks, each a size and the colour of the edge between two of its own positions. */
function completeBlocks(blocks) {
  const edges = [];
  let first = 0;
  for (const [size, color] of blocks) {
    for (let left = 0; left < size; left++) {
      for (let right = 0; right < size; right++)
        edges.push([first + left, first + right, color(left, right)]);
    }
    first += size;
  }
  return graphOf(first, first, edges);
}

const offDiagonal = (left, right) => +(left !== right);
const onDiagonal = (left, right) => +(left === right);

test.each([
  ["one dense block, at the fewest", [[150, offDiagonal]], 1],
  ["one dense block, at the most", [[150, onDiagonal]], 149],
  ["many small blocks, at the fewest", Array(500).fill([4, offDiagonal]), 1],
  ["many small blocks, at the most", Array(500).fill([4, onDiagonal]), 1999],
  [
    "a dense block, and a tie beside it",
    [
      [150, offDiagonal],
      [2, () => 0],
    ],
    1,
  ],
])("a gap next to an extreme costs one extreme and one window: %s", async (_, blocks, k) => {
  const inOrder = completeBlocks(blocks);
  for (const graph of [inOrder, scrambled(inOrder, 1)]) {
    const context = createContext(seededRandom(1), ALL_TACTICS);
    const root = new Root(context, wholeInstance(complete(perfectForm(graph, "perfect"))));
    expect(complete(root.find(k, TO_THE_END)).status).toBe("refuted");
    expect(context.work.spent).toBeLessThan(25 * graph.edgeCount);
    expect(
      rulesOf(root.proof()).filter((rule) => /window|blocks|cases|algebraic/.test(rule)),
    ).toEqual(["window"]);

    const result = await solve(graph, k, { exact: true });
    expect(result.nearest).toEqual({ below: k - 1, above: k + 1 });
    expect(verify(graph, result).reason).toBeUndefined();
  }
});

test("a dense block's gap needs no determinant where the rest of the graph hides it", async () => {
  const graph = scrambled(
    completeBlocks([
      [100, offDiagonal],
      [200, () => 0],
    ]),
    2,
  );
  const result = await solve(graph, 1);
  expect(result).toMatchObject({ status: "optimal", red: 0 });
  expect(rulesOf(result.certificate)).toEqual(expect.arrayContaining(["blocks", "window"]));
  expect(result.errorBound).toBeUndefined();
  expect(verify(graph, result).reason).toBeUndefined();
});

test.each([
  ["through a window", Array(4).fill([3, offDiagonal]), "window"],
  ["through a window with a tie", [...Array(8).fill([3, offDiagonal]), [2, () => 0]], "window"],
  ["through the blocks", [...Array(4).fill([3, offDiagonal]), [12, () => 0]], "blocks"],
])("a run %s verifies wherever it is stopped", async (_, blocks, rule) => {
  const graph = scrambled(completeBlocks(blocks), 3);
  for (let allowed = 0; ; allowed++) {
    let checks = 0;
    const signal = {
      get aborted() {
        return checks++ > allowed;
      },
    };
    const result = await solve(graph, 1, { signal, exact: true });
    expect(verify(graph, result).reason).toBeUndefined();
    if (checks > allowed + 1) continue;
    expect(rulesOf(result.certificate)).toContain(rule);
    return;
  }
});
