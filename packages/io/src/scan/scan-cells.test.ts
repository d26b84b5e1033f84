import { cellText } from "@exact-matching/core/internal/problem";
import { seededRandom } from "@exact-matching/core/internal/task";
import fc from "fast-check";
import { expect, it } from "vitest";
import { gatherCells } from "../table/cells.ts";
import { hasCommentMark, readRows } from "../table/rows.ts";
import { MISSING } from "../table/values.ts";
import { inWholeLines } from "../text/lines.ts";
import { stored } from "../text/stored-file.fixture.ts";
import { inOneWindow, inWindows } from "../text/stored-file.ts";
import { plainNumber, plainNumberAt } from "./plain-number.ts";
import { scanCells } from "./scan-cells.ts";

const admit = (row) =>
  hasCommentMark(row) ? "comment" : row.cells.length > 3 ? "long row" : "row";
const selection = (blank?) => ({
  firstLine: 1,
  width: 3,
  spans: [
    { heading: "one", from: 0, count: 1 },
    { heading: "two", from: 1, count: 2, blank },
  ],
  admit,
});
const scan = (text, delimiter = ",", blank?) =>
  scanCells(inOneWindow(new TextEncoder().encode(text)), delimiter, selection(blank));
const gather = (text, delimiter = ",") =>
  gatherCells(readRows(inWholeLines([text]), delimiter), selection());

it("gives what the CSV library gives, or gives up", () => {
  const cell = fc.oneof(
    {
      weight: 30,
      arbitrary: fc.constantFrom(
        "",
        "a",
        "b",
        " a",
        "a ",
        "é",
        "\u00a0",
        "あ",
        "#",
        "12345678",
        "123456789",
        "a longer name",
        '"a"',
        '""',
        '"a,; b"',
        '"a""b"',
        '""""',
        "\ufeffa",
      ),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom('a"b', '"a', '"a"b', ' "a"', '"a\nb"', "\0", "\t", "\x1a"),
    },
  );
  const rows = fc.array(fc.oneof(fc.tuple(cell, cell, cell), fc.array(cell, { maxLength: 5 })), {
    maxLength: 6,
  });
  const counts = { scanned: 0, left: 0 };
  const property = fc.property(
    rows,
    fc.constantFrom(",", ";", "\t", " "),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.constantFrom("", "\n", "\n\x1a"),
    fc.integer({ min: 1, max: 30 }),
    (cells, delimiter, lineEnd, end, window) => {
      const text = cells.map((row) => row.join(delimiter)).join(lineEnd) + end;
      const scanned = scan(text, delimiter);
      counts[scanned ? "scanned" : "left"]++;
      if (scanned) expect(scanned).toEqual(gather(text, delimiter));
      const windows = inWindows(stored(Buffer.from(text)), window);
      expect(scanCells(windows, delimiter, selection())).toEqual(scanned);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(counts.scanned).toBeGreaterThan(1000);
  expect(counts.left).toBeGreaterThan(100);
});

it("numbers short and long names alike, past every width of code", () => {
  const random = seededRandom(1);
  const name = () => `${random(2) ? "n" : "a name of some length "}${random(60_000)}`;
  const text = Array.from({ length: 55_000 }, () => `${name()},${name()},${name()}\n`).join("");
  const cells = text
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  const [one, two] = scan(text).columns;
  expect([one.codes.constructor, two.codes.constructor]).toEqual([Uint16Array, Int32Array]);
  for (const [column, written] of [
    [one, cells.map(([first]) => first)],
    [two, cells.flatMap((row) => row.slice(1))],
  ]) {
    expect(column.texts.join()).toBe([...new Set(written)].join());
    expect(written.every((cell, at) => cellText(column, at) === cell)).toBe(true);
  }
});

it("starts at its first line, in whichever window that lies", () => {
  const bytes = Buffer.from('a "title\r\n\r\nx,y,z\r\na,b,c\r\n');
  for (let window = 1; window <= bytes.length; window++) {
    const cells = scanCells(inWindows(stored(bytes), window), ",", {
      ...selection(),
      firstLine: 4,
    });
    expect([cells.lines, ...cells.columns.map(({ texts }) => texts)]).toEqual([
      4,
      ["a"],
      ["b", "c"],
    ]);
  }
});

it("keeps a cell that is longer than a batch of text", () => {
  const long = "é".repeat(40_000);
  expect(scan(`a,${long},b\n`).columns[1].texts).toEqual([long, "b"]);
  const longer = long.repeat(3);
  expect(scan(`a,b,${longer}\na,${longer},c\n`).columns[1].texts).toEqual(["b", longer, "c"]);
});

it("keeps many distinct numbers as numbers, unless a later cell is none", () => {
  const text = Array.from({ length: 36_000 }, (_, row) => `a,${row}.25,-${row}.5\n`).join("");
  const { numbers } = scan(`${text}a,NA,1e-7\n`, ",", MISSING).columns[1];
  expect([...numbers.slice(0, 2), ...numbers.slice(-4)]).toEqual([
    0.25,
    -0.5,
    35999.25,
    -35999.5,
    Number.NaN,
    1e-7,
  ]);
  const column = scan(`${text}a,007,1\n`, ",", MISSING).columns[1];
  expect([column.kind, cellText(column, 72_000)]).toEqual(["text", "007"]);
});

it("reads a number from bytes as from its text", () => {
  const texts = fc.oneof(
    fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/),
    fc.string({ unit: fc.constantFrom(..."-.01e+") }),
    fc.double().map(String),
  );
  const property = fc.property(texts, (text) => {
    expect(plainNumberAt(Buffer.from(`,${text},`), 1, text.length + 1, MISSING)).toBe(
      plainNumber(text, MISSING),
    );
  });
  fc.assert(property, { seed: 2, numRuns: 2000 });
  expect(
    ["1.5", "-0.25", "007", "1,000", "1234567890123456"].map((text) => plainNumber(text, MISSING)),
  ).toEqual([1.5, -0.25, undefined, undefined, undefined]);
});
