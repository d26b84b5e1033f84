import { seededRandom } from "@exact-matching/core/internal/task";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { edgesOf } from "../../graphs.fixture.ts";
import { linesOf, pairsRefusal } from "../../pairs.fixture.ts";
import { openGraph } from "../../read-graph.ts";
import { readPairs } from "../../read-pairs.ts";
import { readTable } from "../../read-table.ts";
import { addressOf } from "./address.ts";
import { readWorkbook } from "./read-workbook.ts";

/** A cell is a number, a text, null, or the attributes and content of its element. */
function sheet(rows, after = "") {
  const cell = (value, place) => {
    const [attributes, content] = Array.isArray(value)
      ? value
      : typeof value === "number"
        ? ["", `<v>${value}</v>`]
        : ['t="inlineStr"', `<is><t>${value}</t></is>`];
    return value === null ? "" : `<c r="${addressOf(place)}" ${attributes}>${content}</c>`;
  };
  const xml = rows.map((row, at) =>
    typeof row === "string"
      ? row
      : `<row r="${at + 1}">${row.map((value, column) => cell(value, [at + 1, column])).join("")}</row>`,
  );
  return `<worksheet><sheetData>${xml.join("")}</sheetData>${after}</worksheet>`;
}

/** Style 1 has `format`, which is a code or the number of a built-in one. */
function workbook(sheets, { settings = "", format = 14, strings = "", hidden = [] } = {}) {
  const entries = Object.entries(sheets);
  const isCode = typeof format === "string";
  const parts = {
    "xl/workbook.xml": `<workbook>${settings}<sheets>${entries.map(([name], at) => `<sheet name="${name}" r:id="r${at}" state="${hidden.includes(name) ? "veryHidden" : "visible"}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${entries.map(([, xml], at) => `<Relationship Id="r${at}" Type="a/${/^<(?:x:)?(\w+)/.exec(xml)[1]}" Target="/xl/s${at}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${isCode ? `<numFmt numFmtId="164" formatCode="${format.replaceAll('"', "&quot;")}"/>` : ""}</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(entries.map(([, xml], at) => [`xl/s${at}.xml`, xml])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

const styled = (value) => ['s="1"', `<v>${value}</v>`];
const read = (xml, options) => readWorkbook(workbook({ One: xml }, options));
const shown = ({ rows }) => rows.map(({ cells }) => cells.join("|"));
const PAIRS = [
  ["who", "what", "cost"],
  ["a", "x", 1],
];

it("reads the first sheet or the one named, in any layout", async () => {
  const bytes = workbook({
    Bids: sheet([
      ["Autumn"],
      [],
      [null, "Student", "Project", "Score"],
      [null, "Zoë", 101, 0.1 + 0.2],
      [null, "Zoë", "Maps", ['t="b"', "<v>1</v>"]],
    ]),
    Rota: sheet([
      [null, styled(45355), styled(45356 + 19 / 48)],
      ["Ana", "red", null],
      ["Bo", "blue", "red"],
    ]),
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

describe("the sheet that is read", () => {
  const Pairs = sheet(PAIRS);
  it.each([
    [{ Chart: "<chartsheet/>", Pairs }, "Pairs", 0],
    [{ Blank: sheet([]), Pairs }, "Pairs", 0],
    [{ Old: Pairs, Pairs }, "Pairs", 1],
    [{ Front: sheet([["Rota"], ["2026"], ["Please fill in the next sheet."]]), Pairs }, "Pairs", 1],
    [
      {
        "Read me": sheet([
          ["Title", "Rota"],
          ["Owner", "Ward 3"],
        ]),
        Pairs,
      },
      "Pairs",
      1,
    ],
    [{ People: sheet([["name"], ["Ana"], ["Ben Lee Jr."]]), Pairs }, "People", 0],
    [{ Cover: Pairs, Pairs }, "Cover", 0],
  ])("is the first visible one that is no cover (%#)", (sheets, name, corrections) => {
    const found = readWorkbook(workbook(sheets, { hidden: ["Old"] }));
    expect([found.sheet, found.corrections.length]).toEqual([name, corrections]);
  });

  it("may be a hidden one, but no chart", () => {
    const bytes = workbook({ Chart: "<chartsheet/>", Old: Pairs, Pairs }, { hidden: ["Old"] });
    expect(readWorkbook(bytes).notes.join()).toContain('"Old" (hidden)');
    expect(readWorkbook(bytes, "old").sheet).toBe("Old");
    expect(() => readWorkbook(bytes, "Chart")).toThrow('"Chart" is empty, or holds only a chart');
  });
});

it.each([
  ["000", 7, "007", 1],
  ["000", 1234, "1234", 0],
  ["000", 7.5, "7.5", 0],
  ['"P"00', 7, "P07", 1],
  ["000\\-00", 1234567, "12345-67", 1],
  ['00 "days"', 7, "7", 0],
  ["0.00", 3.1, "3.1", 0],
  ["[Red]#,##0_);(0)", 1200, "1200", 0],
  ["General", 45355, "45355", 0],
  ["yyyymmdd", 45355, "2024-03-04", 1],
  ['[$-407]dddd", den "d\\. mmmm yyyy;@', 45355, "2024-03-04", 0],
  ["dddd", 2, "1900-01-02", 1],
  ["d/m/yyyy", -1, "1899-12-29", 1],
  [22, 45355.999999999, "2024-03-05", 0],
  [20, 1.25, "06:00", 0],
  ["mm:ss.00", 90 / 86400, "00:01:30", 0],
  ["[h]:mm", 0.375, "09:00", 0],
  ["[h]:mm", 1.5, "36:00", 1],
  [46, -100.25, "-2406:00", 1],
])("reads the format %s of %s as %s", (format, value, text, corrections) => {
  const found = read(sheet([[styled(value)]]), { format });
  expect([shown(found), found.corrections.length]).toEqual([[text], corrections]);
});

it.each(["1", "true"])("counts from 1904 if date1904 is %s", (flag) => {
  const settings = `<workbookPr date1904="${flag}"/><ext><x15:workbookPr a="1"/></ext>`;
  const found = read(sheet([[styled(43894), styled(0.5)]]), { settings });
  expect(shown(found)).toEqual(["2024-03-05|12:00"]);
  expect(found.corrections).toHaveLength(flag === "true" ? 1 : 0);
});

it("reads ISO dates alike in every time zone", ({ onTestFinished }) => {
  const { TZ } = process.env;
  onTestFinished(() => (TZ ? Object.assign(process.env, { TZ }) : delete process.env.TZ));
  process.env.TZ = "Asia/Tokyo";
  const values = ["2024-03-04T00:00:00", "2024-03-04", "2024-03-04T09:30:00.2Z", "09:30:00"];
  expect(shown(read(sheet([values.map((value) => ['t="d"', `<v>${value}</v>`])])))).toEqual([
    "2024-03-04|2024-03-04|2024-03-04 09:30|09:30",
  ]);
});

it("reads strings of every kind, prefixes, and cells without an address", () => {
  const strings =
    "<si><r><rPr><b/></rPr><t>A&amp;</t></r><r><t xml:space='preserve'> &#128512;&#x20BB7;</t></r><rPh><t>ka</t></rPh></si><si><t><![CDATA[&lt;]]>_x005F_x0041__x0042_</t></si>";
  const xml = `<x:worksheet><x:sheetData><x:row><x:c t="s"><x:v>0</x:v></x:c><x:c/><x:c t="s"><x:v>1</x:v></x:c></x:row>
    <x:row r="4"><x:c r="B4"><x:v>1</x:v></x:c><x:c t="str"><x:f>A1</x:f><x:v>b</x:v></x:c></x:row><x:row><x:c><x:v>2</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const found = read(xml, { strings });
  expect(shown(found)).toEqual(["A& 😀𠮷||&lt;_x0041_B", "|1|b", "2"]);
  expect(found.rows.map(({ line }) => line)).toEqual([1, 4, 5]);
  expect(found.corrections).toHaveLength(2);
});

describe("a formula", () => {
  const formula = (value, type = "n") => [`t="${type}"`, `<f>A1</f>${value}`];
  const stale = { settings: '<calcPr fullCalcOnLoad="1"/>' };
  it.each([
    [[formula("<v>0</v>"), formula("<v></v>", "str"), 1], {}, "0||1", /^$/],
    [
      [formula("<v/>"), formula("")],
      {},
      "#UNCALCULATED|#UNCALCULATED",
      /never calculated in A1, B1/,
    ],
    [[0, formula("<v>0</v>")], stale, "0|#UNCALCULATED", /never calculated in B1\./],
    [
      [formula("<v>2</v>"), formula("<v>0</v>")],
      stale,
      "2|0",
      /may never have been calculated in B1/,
    ],
    [
      [formula("<v>#N/A</v>", "e"), formula("<v>#DIV/0!</v>", "e")],
      {},
      "#N/A|#DIV/0!",
      /error.*A1, B1/,
    ],
  ])("gives its result, or says why it has none (%#)", (row, options, text, warning) => {
    const found = read(sheet([row]), options);
    expect(shown(found)).toEqual([text]);
    expect(found.warnings.join()).toMatch(warning);
  });
});

it("reads hidden rows and columns, and warns of those that hold something", () => {
  const rows = ['<row r="3" hidden="true"><c r="A3"><v>1</v></c></row>', '<row r="4" hidden="1"/>'];
  const found = read(sheet([...PAIRS, ...rows], '<col min="3" max="16384" hidden="1"/>'));
  expect(found.rows).toHaveLength(3);
  expect(found.warnings).toEqual([expect.stringMatching(/^Hidden.*: row 3, column C\. /)]);
});

it("fills merged names and answers, but not titles, stacked headings or a total", () => {
  const merges = [
    "A1:D1",
    "A2:A3",
    "B2:C2",
    "A4:A5",
    "B4:C4",
    "A6:A7",
    "C7:D7",
    "A8:B8",
    "F1:XFD1048576",
  ];
  const rows = [
    ["Rota"],
    ["Name", "Mon", null, "Tue"],
    [null, "am", "pm", "am"],
    ["Ana", "no", null, 1],
    [null, 1, 2, 3],
    ["Ben", 1, 2, 3],
    [null, 1, "no"],
    ["Total", null, 4, 4],
  ];
  const found = read(sheet(rows, merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("")));
  expect(shown(found)).toEqual([
    "Rota",
    "Name|Mon||Tue",
    "|am|pm|am",
    "Ana|no|no|1",
    "Ana|1|2|3",
    "Ben|1|2|3",
    "Ben|1|no|no",
    "Total||4|4",
  ]);
  expect(found.corrections.join()).toContain("Merged");
});

it("leaves a heading of two rows as it is, and fills the first name below it", () => {
  const rows = [
    ["Name", "Mon"],
    [null, "am"],
    ["Ana", 1],
    [null, 2],
  ];
  const found = read(sheet(rows, '<mergeCell ref="A1:A2"/><mergeCell ref="A3:A4"/>'));
  expect(shown(found)).toEqual(["Name|Mon", "|am", "Ana|1", "Ana|2"]);
});

it.each([
  [sheet(PAIRS).slice(0, -20), "damaged"],
  [sheet([[['t="s"', "<v>9</v>"]]]), 'A1 holds "9"'],
  [sheet([[["", "<v>x</v>"]]]), 'A1 holds "x"'],
  [sheet(['<row><c r="7"><v>1</v></c></row>']), 'the address "7"'],
])("refuses a damaged sheet (%#)", (xml, message) => {
  expect(() => read(xml)).toThrow(message);
});

it("refuses what would take memory out of all proportion", async () => {
  const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  expect(() => read(sheet([...Array(2000).fill([1]), stray]))).toThrow("the sheet spans");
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
