import fc from "fast-check";
import { expect, it } from "vitest";
import { readEdges } from "../graphs.fixture.ts";
import { pairsRefusal, readCells, warningsOf } from "../pairs.fixture.ts";
import { readGraph } from "../read-graph.ts";
import { readPairs } from "../read-pairs.ts";

const pool = { pool: true };

it.each([
  "player,opponent,rematch\nAl,Bo,true\nAl,Cy,true\nBo,Cy,false\n",
  "1,2,red\n2,3,blue\n",
  ",A,B,C\nA,,0,1\nB,0,,1\nC,1,1,\n",
  "0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n",
  "A B {'color': 'red'}\nB C {'color': 'blue'}\n",
  "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
])("names --pool for %j, unless it is given", async (text) => {
  expect(readGraph(text).reading.warnings?.join()).toContain("--pool");
  expect(await warningsOf(text)).toContain("--pool");
  expect(readGraph(text, pool).reading.warnings).toBeUndefined();
});

it.each([
  "a,x,red\nb,x,blue\n",
  "1,1,red\n1,2,blue\n2,1,red\n",
  "0,1,1,1\n0,0,1,0\n1,1,0,1\n0,0,1,0\n",
])("sees two sides in %j", (text) => {
  expect(readGraph(text).reading.warnings).toBeUndefined();
});

it("finds every name that stands on both sides among thousands", () => {
  const rows = Array.from(
    { length: 3000 },
    (_, at) => `a${at + 1},${at % 100 === 99 ? "a" : "b"}${at},red\n`,
  );
  expect(readGraph(rows.join("")).reading.warnings?.[0]).toMatch(
    /^30 names stand on both sides \("a99"/,
  );
});

it("gives each pair of a pool's matrix once, from both halves or from either triangle", async () => {
  const names = ["A", "B", "C", "D"];
  const cells = fc.array(fc.constantFrom("", "1", "2.5"), { minLength: 16, maxLength: 16 });
  const property = fc.asyncProperty(
    cells,
    fc.constantFrom(-1, 0, 1),
    fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    async (values, half, order) => {
      const value = (one, other) => values[4 * Math.min(one, other) + Math.max(one, other)];
      const cell = (row, column) => (half * (row - column) < 0 ? "" : value(row, column));
      const text = [
        ["", ...order.map((at) => names[at])],
        ...names.map((name, row) => [name, ...order.map((column) => cell(row, column))]),
      ].join("\n");
      const read = (await readCells(text, "value", pool)).map((pair) =>
        pair.split("|").sort().join(),
      );
      const expected = names.flatMap((one, row) =>
        names.flatMap((other, column) =>
          row < column && value(row, column) ? [[value(row, column), one, other].join()] : [],
        ),
      );
      expect(read.sort()).toEqual(expected.sort());
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

it("notes a diagonal, and takes a triangle without its first row and last column", async () => {
  const { reading } = await readPairs(",A,B\nA,0,1\nB,1.0,0\n", pool);
  expect(reading.notes.join()).toContain("Ignored 2 cells on the diagonal");
  expect(await readCells(",A,B\nB,1,\nC,2,3\n", "value", pool)).toEqual([
    "B|A|1",
    "C|A|2",
    "C|B|3",
  ]);
  expect(readEdges(",A,B\nA,,red\nB,R,\n", pool)).toEqual(["A|B|red"]);
});

it.each([
  [
    ",A,B,C\nA,,1,2\nB,1,,3\nC,2,4,\n",
    'line 3: .* row "B", column "C" has "3", but row "C", column "B" has "4"',
  ],
  [
    ",A,B,C\nA,,1,\nB,1,,3\nC,2,3,\n",
    'line 4: .* row "C", column "A" has "2", but row "A", column "C" has no pair',
  ],
  [",A,B\nA,0,5\nB,0,0\n", "line 2: .*--skip 0"],
])("names the cell where the halves of %j disagree", async (text, message) => {
  expect(await pairsRefusal(text, pool)).toMatch(new RegExp(`^InputError: ${message}`));
});

it("joins spellings across a pool's two columns, and notes look-alikes in JSON", async () => {
  expect(await readCells("left,right\nZoe\u0308,Al\nBo,Zoë\n", undefined, pool)).toEqual([
    "Zoë|Al",
    "Bo|Zoë",
  ]);
  expect(readGraph('[["Ann","x","red"],["Ann ","y","red"]]').reading.warnings).toEqual([
    expect.stringContaining('"Ann" and "Ann " look alike'),
  ]);
});
