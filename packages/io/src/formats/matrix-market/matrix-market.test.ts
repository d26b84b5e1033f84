import fc from "fast-check";
import { expect, it } from "vitest";
import { edgesOf, readEdges, refusal } from "../../graphs.fixture.ts";
import { readLines } from "../../pairs.fixture.ts";
import { readGraph } from "../../read-graph.ts";

const file = (kind: string, ...lines: string[]) =>
  [`%%MatrixMarket matrix ${kind}`, ...lines].join("\n");

it("agrees with the full matrix, in every layout and symmetry", () => {
  const settings = fc.record({
    layout: fc.constantFrom("coordinate", "array"),
    symmetry: fc.constantFrom("general", "symmetric", "skew-symmetric"),
    rows: fc.nat(4),
    width: fc.nat(4),
    values: fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 16, maxLength: 16 }),
  });
  const property = fc.property(settings, ({ layout, symmetry, rows, width, values }) => {
    const columns = symmetry === "general" ? width : rows;
    const stored: string[] = [];
    const expected: string[] = [];
    for (let j = 0; j < columns; j++) {
      for (let i = 0; i < rows; i++) {
        const isStored = symmetry === "general" || i > j || (i === j && symmetry === "symmetric");
        const mirrored = values[4 * j + i] * (symmetry === "symmetric" ? 1 : Math.sign(i - j));
        const value = isStored ? values[4 * i + j] : mirrored;
        if (isStored) stored.push(layout === "array" ? `${value}` : `${i + 1} ${j + 1} ${value}`);
        if (value !== 0) expected.push(`${i + 1}|${j + 1}|${value < 0 ? "red" : "blue"}`);
      }
    }
    const size = `${rows} ${columns} ${layout === "array" ? "" : stored.length}`;
    const text = file(`${layout} integer ${symmetry}`, size, ...stored);
    expect(readEdges(text).sort()).toEqual(expected.sort());
    expect(readGraph(text).graph).toMatchObject({ leftCount: rows, rightCount: columns });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("reads free spacing, letter case, comments and patterns", () => {
  const text =
    "%%MatrixMarket  MATRIX Coordinate\tPattern Symmetric\r\n%\r\n\r\n 2 2  2\r\n2\t1\r\n% x\r\n1 1";
  expect(readEdges(text)).toEqual(["2|1|blue", "1|2|blue", "1|1|blue"]);
});

it("takes signs from the digits", () => {
  const text = file(
    "array real general",
    "6 1",
    "-1e-400",
    "+.5",
    "-0.0E+5",
    "1.D-3",
    "-inf",
    "0.01",
  );
  expect(readEdges(text)).toEqual(["1|1|red", "2|1|blue", "4|1|blue", "5|1|red", "6|1|blue"]);
});

it("says that it dropped stored zeros, and keeps them on request", () => {
  const text = file("coordinate real skew-symmetric", "3 3 2", "2 1 0", "3 1 -4");
  expect(readEdges(text)).toEqual(["3|1|red", "1|3|blue"]);
  expect(readGraph(text).reading.notes).toEqual([
    "Dropped 1 stored zero; --keep-zeros makes each a blue edge.",
  ]);
  expect(readEdges(text, { keepZeros: true })).toEqual([
    "2|1|blue",
    "1|2|blue",
    "3|1|red",
    "1|3|blue",
  ]);
});

it("keeps entries apart whose positions agree modulo 2^32", () => {
  const text = file("coordinate pattern general", "65537 65536 2", "1 1", "65537 1");
  expect(readEdges(text)).toEqual(["1|1|blue", "65537|1|blue"]);
});

it.each([
  ["coordinate real general", "3000000000 3000000000 1", "3000000000 rows"],
  ["coordinate real general", "1 4294967297 1", "4294967297 columns"],
  ["coordinate real general", "9 9 3000000000", "3000000000 entries"],
  ["array real general", "65536 65536", "4294967296 entries"],
])("refuses a %s matrix of size %s at its size line", (kind, size, words) => {
  expect(refusal(file(kind, size))).toContain(`LimitError: line 2: ${words} exceed the limit`);
});

it.each([
  [file("coordinate complex hermitian", "1 1 0"), "line 1: a complex entry has no sign"],
  [file("array pattern general", "1 1"), 'line 1: the banner has "pattern"'],
  [file("coordinate real general"), "line 1: the banner is not followed"],
  [file("coordinate real general", "2 -2 1"), "line 2: expected the numbers of rows"],
  [file("coordinate real symmetric", "2 3 0"), "line 2: a symmetric matrix must be square"],
  [
    file("coordinate real general", "2 2 1", "0 1 5"),
    "line 3: the row must be a number from 1 to 2",
  ],
  [file("coordinate real general", "2 2 1", "1 3 5"), "line 3: the column must be"],
  [file("coordinate real general", "2 2 1", "1 1"), "line 3: an entry of this matrix is 3 numbers"],
  [
    file("coordinate real general", "2 2 1", "1 1 nan"),
    'line 3: "nan" is not a number with a sign',
  ],
  [file("coordinate real general", "2 2 2", "1 1 5"), "line 3: the file ends after 1 of the 2"],
  [file("coordinate real general", "2 2 1", "1 1 5", "2 2 5"), "line 4: more entries than the 1"],
  [
    file("coordinate real skew-symmetric", "2 2 1", "1 1 5"),
    "line 3: a skew-symmetric matrix has only zeros",
  ],
  ["2 2 1\n1 1 1\n", "line 1: a Matrix Market file begins like"],
])("refuses %j", (text, message) => {
  expect(refusal(text, { fileName: "a.MTX" })).toContain(`InputError: ${message}`);
});

it("reads SciPy's skew-symmetric pattern as blue both ways", () => {
  expect(readEdges(file("coordinate pattern skew-symmetric", "2 2 1", "2 1"))).toEqual([
    "2|1|blue",
    "1|2|blue",
  ]);
});

it("keeps the numbers for a table of pairs", async () => {
  expect(
    await readLines(file("array real general", "2 2", "0", "Infinity", "2.5D1", "-1")),
  ).toEqual(["row|column|value", "1|1|0", "1|2|25", "2|2|-1"]);
});

it.each([
  [16_000_000, 16_000_000],
  [16_000_000, 15_999_999],
  [3, 16_000_000],
  [16_000_000, 4],
])("names few of the empty rows and columns of a matrix %i by %i", (rows, columns) => {
  const { graph, reading } = readGraph(
    file(
      "coordinate real general",
      `${rows} ${columns} 3`,
      "1 1 1",
      "2 2 -1",
      `${rows} ${columns} 1`,
    ),
  );
  expect(edgesOf(graph)).toEqual(["1|1|blue", "2|2|red", `${rows}|${columns}|blue`]);
  expect(graph.leftCount + graph.rightCount).toBeLessThan(400);
  expect(Math.sign(graph.leftCount - graph.rightCount)).toBe(Math.sign(rows - columns));
  expect([graph.leftCount > 3, graph.rightCount > 3]).toEqual([rows > 3, columns > 3]);
  expect(reading.warnings?.join()).toContain("nearly empty");
  expect(reading.omitted).toBe(rows + columns - graph.leftCount - graph.rightCount);
});

it("keeps every empty row and column on request", () => {
  const text = file("coordinate real general", "2 600000 1", "1 1 1");
  const { graph, reading } = readGraph(text, { keepEmpty: true });
  expect([graph.leftCount, graph.rightCount]).toEqual([2, 600_000]);
  expect([reading.omitted, reading.warnings]).toEqual([undefined, undefined]);
});
