import { seededRandom } from "@exact-matching/core/internal/task";
import { generalGraph } from "@exact-matching/matching/internal/blossom";
import { expect, test } from "vitest";
import { cutTree } from "./cut-tree.ts";

test("each subtree is a least cut between its top and the parent", () => {
  const random = seededRandom(1);
  for (let run = 0; run < 150; run++) {
    const count = 2 + random(7);
    const left = Array.from({ length: random(3 * count) }, () => random(count));
    const right = left.map((one) => (one + 1 + random(count - 1)) % count);
    const weights = Float64Array.from(left, () => (1 + random(8)) / 8);
    const around = Array.from({ length: 2 ** count }, (_, set) =>
      weights.reduce(
        (sum, own, at) => sum + own * (((set >> left[at]) ^ (set >> right[at])) & 1),
        0,
      ),
    );
    const { parent, capacity } = cutTree(generalGraph(count, left, right), weights);
    const subtree = new Int32Array(count);
    for (let vertex = 1; vertex < count; vertex++) {
      for (let top = vertex; top > 0; top = parent[top]) subtree[top] |= 1 << vertex;
    }
    for (let top = 1; top < count; top++) {
      const least = Math.min(
        ...around.filter((_, set) => ((set >> top) ^ (set >> parent[top])) & 1),
      );
      expect([capacity[top], around[subtree[top]]]).toEqual([least, least]);
    }
  }
});
