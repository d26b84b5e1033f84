import { seededRandom } from "@exact-matching/core/internal/task";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { edgesOf } from "../../graphs.fixture.ts";
import { linesOf, pairsRefusal, readLines, warningsOf } from "../../pairs.fixture.ts";
import { openGraph } from "../../read-graph.ts";
import { readPairs, readTable } from "../../read-pairs.ts";
import { writeTableCsv } from "../../write/write-csv.ts";
import { writeWorkbook } from "../../write/write-workbook.ts";

const SHEET = "xl/worksheets/sheet1.xml";

async function workbook(sheets) {
  const list = Object.entries(sheets).map(([sheet, data]) => ({
    sheet,
    data,
    dateFormat: "d/m/yy",
  }));
  return new Uint8Array(await (await writeExcelFile(list).toBlob()).arrayBuffer());
}

/** A list of one pair, with this XML for its third row. */
async function withRow(xml) {
  const parts = unzipSync(
    await workbook({
      One: [
        ["who", "what", "cost"],
        ["a", "x", 1],
      ],
    }),
  );
  return zipSync({
    ...parts,
    [SHEET]: strToU8(strFromU8(parts[SHEET]).replace("</sheetData>", `${xml}</sheetData>`)),
  });
}

it("reads the first sheet or the one named, in any layout", async () => {
  const bytes = await workbook({
    Bids: [
      ["Autumn"],
      [],
      [null, "Student", "Project", "Score"],
      [null, "Zoë", 101, 0.1 + 0.2],
      [null, "Zoë", "Maps", true],
    ],
    Rota: [
      [null, new Date("2024-03-04"), new Date("2024-03-05T09:30Z")],
      ["Ana", "red", null],
      ["Bo", "blue", "red"],
    ],
  });
  const { table, reading } = await readPairs(bytes);
  expect(linesOf(table)).toEqual(["Student|Project|Score", "Zoë|101|0.3", "Zoë|Maps|TRUE"]);
  expect([table.lines, reading.sheet, reading.sheets]).toEqual([4, "Bids", ["Bids", "Rota"]]);
  expect(edgesOf((await openGraph(bytes, { sheet: "rota" })).graph)).toEqual([
    "Ana|2024-03-04|red",
    "Bo|2024-03-04|blue",
    "Bo|2024-03-05 09:30|red",
  ]);
  expect((await readTable(bytes, { sheet: "1", fileName: "a.xlsx" })).table.name).toBe("a.xlsx#1");
  expect(await pairsRefusal(bytes, { sheet: "Places" })).toContain('its sheets are "Bids", "Rota"');
});

it("writes names as text and numbers as numbers, and reads them back", async () => {
  const text = 'who,what,cost,code\n007,=1+1,-2.5,01\n12,"Zoë <&> ""x""",1e3,02\n12,_x0041_,,03\n';
  const { table } = await readPairs(text);
  const bytes = await writeWorkbook(table);
  expect(await readLines(bytes)).toEqual([
    "who|what|cost|code",
    "007|=1+1|-2.5|01",
    '12|Zoë <&> "x"|1000|02',
    "12|_x0041_||03",
  ]);
  const xml = strFromU8(unzipSync(bytes)[SHEET]);
  expect([...xml.matchAll(/<c r="(\w+)"(?![^>]*t="s")[^>]*><v>/g)].map(([, cell]) => cell)).toEqual(
    ["C2", "C3"],
  );
  expect(xml).not.toContain("<f>");
  expect([...writeTableCsv(table)].join("")).toBe(text.replace("=1+1", "'=1+1"));
});

it.each(['<c r="C3" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c r="C3"><f>A1</f><v></v></c>'])(
  "warns that %s has no value",
  async (cell) => {
    expect(await warningsOf(await withRow(`<row r="3">${cell}</row>`))).toContain('"C3"');
  },
);

it("refuses what would take memory out of all proportion", async () => {
  expect(
    await pairsRefusal(await withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')),
  ).toMatch(/^LimitError: the sheets span/);
  expect(await pairsRefusal(await withRow('<row r="2000000000"/>'))).toMatch(
    /^LimitError: the sheets span/,
  );
  const random = seededRandom(1);
  const bytes = Buffer.from(
    zipSync({ "xl/workbook.xml": Uint8Array.from({ length: 250_000 }, () => random(256)) }),
  );
  // The unpacked size in the first entry of the archive's directory.
  bytes.writeUInt32LE(200_000_001, bytes.indexOf("PK\x01\x02") + 24);
  expect(await pairsRefusal(bytes)).toMatch(/^LimitError: unpacked/);
});

it.each([
  [zipSync({ "content.xml": strToU8("<a/>") }), "OpenDocument.*CSV or .xlsx"],
  [zipSync({ "pairs.csv": strToU8("a,b") }), 'zip archive of "pairs.csv"; unpack'],
  [zipSync({ "xl/workbook.xml": strToU8("<a") }), "damaged"],
  [strToU8("PK\x03\x04 cut short"), "damaged"],
  [Buffer.from("\xd0\xcf\x11\xe0\xa1\xb1", "latin1"), "old \\(.xls\\).*CSV or .xlsx"],
  [Buffer.from("\x93NUMPY\x01\0", "latin1"), "numpy.savetxt"],
  ['graph [\n  node [\n    id 0\n    label "a"\n  ]\n]\n', "GML; save the graph as GraphML"],
  ["strict graph {\na -- b;\n}\n", "DOT"],
  ['<?xml version="1.0"?>\n<gexf/>', "GEXF"],
])("names what it does not read (%#)", async (input, words) => {
  expect(await pairsRefusal(input)).toMatch(new RegExp(`^InputError: .*${words}`));
  await expect(openGraph(input)).rejects.toThrow(new RegExp(words));
});
