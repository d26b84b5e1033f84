import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, test } from "vitest";
import { bandedSort } from "./banded-sort.ts";

const random = seededRandom(1);

test.each([0, 1, 256, 257, 8192, 20_001])("%i rows come out as from a stable sort", (rowCount) => {
  const scattered = Array.from({ length: rowCount && 9000 }, () => random(rowCount + 1) - 1);
  const crowded = scattered.map((row) =>
    row < 0 ? row : rowCount - 1 - (row % Math.min(rowCount, 3)),
  );
  for (const rows of [scattered, scattered.toSorted((a, b) => a - b), crowded]) {
    const tail = Int32Array.from(rows);
    const [head, weight] = [0, 1].map(() => tail.map(() => random(1000)));
    const origin = Int32Array.from(
      [...rows.keys()].filter((edge) => rows[edge] >= 0).sort((a, b) => rows[a] - rows[b]),
    );
    const start = new Int32Array(rowCount + 1);
    for (let row = 0, arc = 0; row <= rowCount; row++) {
      while (rows[origin[arc]] < row) arc++;
      start[row] = arc;
    }
    const sorted = bandedSort(rowCount, { tail, head, weight });
    const expected = {
      start,
      origin,
      ...Object.fromEntries(
        Object.entries({ tail, head, weight }).map(([name, column]) => [
          name,
          origin.map((edge) => column[edge]),
        ]),
      ),
    };
    for (const name in expected) expect(sorted[name].join(), name).toBe(expected[name].join());
  }
});
