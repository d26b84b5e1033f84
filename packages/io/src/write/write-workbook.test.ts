import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { readWorkbook } from "../formats/workbook/read-workbook.ts";
import { readLines } from "../pairs.fixture.ts";
import { readPairs } from "../read-pairs.ts";
import { columnOf } from "../table/column.ts";
import { writeTableCsv } from "./write-csv.ts";
import { writeWorkbook } from "./write-workbook.ts";

const tableOf = (cells, name = "") => ({
  name,
  rowCount: cells.length,
  columns: [columnOf("a", cells)],
});
const xmlOf = (bytes, part = "worksheets/sheet1") => strFromU8(unzipSync(bytes)[`xl/${part}.xml`]);
const numbersIn = (xml) => [...xml.matchAll(/<c r="(\w+)"[^>]*><v>/g)].map(([, cell]) => cell);

it("writes names as text and numbers as numbers, and reads them back", async () => {
  const text =
    'who,what,cost,code\n007,=1+1,-2.5,01\n12,"Zoë <&> ""x"" 😀",1e+3,02\n12,_x0041_,,03\n';
  const { table } = await readPairs(text);
  const bytes = await writeWorkbook(table);
  expect(await readLines(bytes)).toEqual([
    "who|what|cost|code",
    "007|=1+1|-2.5|01",
    '12|Zoë <&> "x" 😀|1000|02',
    "12|_x0041_||03",
  ]);
  expect(numbersIn(xmlOf(bytes))).toEqual(["C2", "C3"]);
  expect(xmlOf(bytes)).not.toContain("<f");
  expect([...writeTableCsv(table)].join("")).toBe(text.replace("=1+1", "'=1+1"));
});

it.each([["00123"], ["3.1", "3.10"], ["12E3"], ["1234567890123456789"], ["a\ud800\uffff\nb"]])(
  "keeps the spelling of %s as text",
  async (...cells) => {
    const bytes = await writeWorkbook(tableOf(cells));
    expect(numbersIn(xmlOf(bytes))).toEqual([]);
    expect(readWorkbook(bytes).rows.flatMap((row) => row.cells)).toEqual(["a", ...cells]);
  },
);

it("shows 3.10 with its last zero, and lets it be added up", async () => {
  const bytes = await writeWorkbook(tableOf(["3.10"]));
  const [, style] = /<c r="A2" s="(\d+)"><v>3.10</.exec(xmlOf(bytes));
  const styles = xmlOf(bytes, "styles");
  const [, id] = [...styles.split("<cellXfs>")[1].matchAll(/numFmtId="(\d+)"/g)][style];
  expect(styles).toContain(`numFmtId="${id}" formatCode="0.00"`);
});

it("gives each table a sheet whose name Excel accepts", async () => {
  const names = ["By a/b", "by A:B", "'x'", "", "History", "y".repeat(40), "y".repeat(41), "<&>"];
  const bytes = await writeWorkbook(names.map((name) => tableOf(["1"], name)));
  expect(readWorkbook(bytes).sheets).toEqual([
    "By a b",
    "by A B (2)",
    "x",
    "Sheet",
    "History (2)",
    "y".repeat(31),
    `${"y".repeat(27)} (2)`,
    "<&>",
  ]);
});

it("writes many rows, and refuses more than a sheet holds", async () => {
  const cells = Array.from({ length: 20_000 }, (_, at) => `name ${at}`);
  const { rows } = readWorkbook(await writeWorkbook(tableOf(cells)));
  expect(rows.slice(1).flatMap((row) => row.cells)).toEqual(cells);
  for (const [table, message] of [
    [{ ...tableOf([]), rowCount: 2 ** 20 }, "at most 1048575 rows"],
    [{ ...tableOf([]), columns: Array(2 ** 14 + 1).fill(columnOf("a", [])) }, "of 16384 cells"],
    [tableOf(["x".repeat(32_768)]), "at most 32767 characters"],
    [[], "has no table"],
  ]) {
    await expect(writeWorkbook(table)).rejects.toThrow(message);
  }
});
