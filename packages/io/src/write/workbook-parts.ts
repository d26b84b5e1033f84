/** The parts of an .xlsx file (ECMA-376, part 1, 18), packed row by row so that any size fits. */
import { LimitError, type PairTable, type Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { printable, quote } from "@exact-matching/core/internal/text";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { lettersOf } from "../formats/workbook/address.ts";
import { inChunks } from "./chunks.ts";
import { isNumeric, MOST_PLACES } from "./table-cells.ts";

const LONGEST_CELL = 32_767;
const LONGEST_NAME = 31;
const WIDEST_COLUMN = 60;
/** So many columns are shrunk to the width of a printed page. */
const MOST_ON_A_PAGE = 12;
/** A zip archive without extensions states a size in 32 bits. */
const MOST_BYTES = 2 ** 32 - 1;

const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINK = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-";

/** Style p shows p decimal places, from 1. The format "@" (49) keeps a cell text when it is edited. */
const [TEXT, HEADING] = [MOST_PLACES + 1, MOST_PLACES + 2];
const PLACES = Array.from({ length: MOST_PLACES }, (_, at) => at + 1);
const style = (format: number, font: number = 0): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="${format === 49 ? 1 : 0}"/></xf>`;
const STYLES = `<styleSheet ${MAIN}><numFmts>${PLACES.map((places) => `<numFmt numFmtId="${163 + places}" formatCode="0.${"0".repeat(places)}"/>`).join("")}</numFmts>
<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs>${[0, ...PLACES.map((places) => 163 + places), 49].map((format) => style(format)).join("")}${style(49, 1)}</cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

export async function packWorkbook(tables: readonly Table[]): Promise<Uint8Array> {
  const packed: BlobPart[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  let size = 0;
  for (const [path, xml] of partsOf(tables)) {
    const part = new ZipDeflate(path, { level: 2 });
    // The same tables give the same bytes.
    part.mtime = new Date(2000, 0);
    zip.add(part);
    for (const chunk of inChunks(['<?xml version="1.0" encoding="UTF-8"?>\n'], xml)) {
      const bytes = strToU8(chunk);
      size += bytes.length;
      if (size > MOST_BYTES) throw new LimitError("a workbook holds at most 4 GB; write CSV");
      part.push(bytes);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  return new Uint8Array(await new Blob(packed).arrayBuffer());
}

function partsOf(tables: readonly Table[]): [path: string, xml: Iterable<string>][] {
  const sheets = tables.map((_, at) => [`worksheets/sheet${at + 1}.xml`, "worksheet"]);
  const linked = [...sheets, ["styles.xml", "styles"]];
  const links = (parts: string[][]): string[] => [
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...parts.map(
      ([path, type], at) =>
        `<Relationship Id="rId${at + 1}" Type="${LINK}/${type}" Target="${path}"/>`,
    ),
    "</Relationships>",
  ];
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`,
    ...[["workbook.xml", "sheet.main"], ...linked].map(
      ([path, type]) =>
        `<Override PartName="/xl/${path}" ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    "</Types>",
  ];
  const book = [
    `<workbook ${MAIN} xmlns:r="${LINK}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheetNames(tables).map(
      (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
    ),
    "</sheets></workbook>",
  ];
  return [
    ["[Content_Types].xml", types],
    ["_rels/.rels", links([["xl/workbook.xml", "officeDocument"]])],
    ["xl/workbook.xml", book],
    ["xl/_rels/workbook.xml.rels", links(linked)],
    ["xl/styles.xml", [STYLES]],
    ...tables.map((table, at): [string, Iterable<string>] => [
      `xl/${sheets[at][0]}`,
      sheetOf(table),
    ]),
  ];
}

/** Excel wants them short, distinct in any letter case, and without certain marks. It keeps "History". */
function sheetNames(tables: readonly Table[]): string[] {
  const taken = new Set(["history"]);
  return tables.map(({ name = "" }) => {
    const plain = name.replace(/[\\/?*:[\]\p{C}\s]+/gu, " ").replace(/^[' ]+/, "") || "Sheet";
    for (let count = 1; ; count++) {
      const mark = count > 1 ? ` (${count})` : "";
      const cut = plain.slice(0, LONGEST_NAME - mark.length).replace(/[' \p{Cs}]+$/u, "") + mark;
      if (taken.size < taken.add(cut.toLowerCase()).size) return cut;
    }
  });
}

function* sheetOf(table: Table | PairTable): Generator<string> {
  const { rowCount, columns } = table;
  const letters = columns.map((_, at) => lettersOf(at));
  const numeric = columns.map((_, at) => isNumeric(table, at));
  const widths = columns.map((column, at) => {
    let longest = column.heading.length;
    for (let row = 0; row < rowCount; row++)
      longest = Math.max(longest, cellText(column, row).length);
    return `<col min="${at + 1}" max="${at + 1}" width="${Math.min(longest + 3, WIDEST_COLUMN)}" customWidth="1"/>`;
  });
  yield `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="${columns.length <= MOST_ON_A_PAGE}"/></sheetPr><dimension ref="A1:${letters.at(-1) ?? "A"}${rowCount + 1}"/><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`;
  if (columns.length > 0) yield `<cols>${widths.join("")}</cols>`;
  yield `<sheetData><row r="1">${columns.map(({ heading }, at) => textCell(`${letters[at]}1`, heading, HEADING)).join("")}</row>`;
  for (let row = 0; row < rowCount; row++) {
    const texts = columns.map((column) => cellText(column, row));
    yield `<row r="${row + 2}"${heightOf(texts)}>`;
    for (const [at, text] of texts.entries()) {
      const address = letters[at] + (row + 2);
      if (text !== "")
        yield numeric[at] ? numberCell(address, text) : textCell(address, text, TEXT);
    }
    yield "</row>";
  }
  yield '</sheetData><pageSetup orientation="landscape" fitToHeight="0"/></worksheet>';
}

/** LibreOffice does not make room for text that wraps. A line takes 15 points, and a row at most 409. */
function heightOf(texts: readonly string[]): string {
  const longest = texts.reduce((most, { length }) => Math.max(most, length), 0);
  const lines = Math.ceil(longest / (WIDEST_COLUMN - 3));
  return lines > 1 ? ` ht="${Math.min(15 * lines, 409)}" customHeight="1"` : "";
}

/** 3.10 is shown with its last zero. */
function numberCell(address: string, text: string): string {
  const places = /\.(\d*0)$/.exec(text)?.[1].length;
  return `<c r="${address}"${places ? ` s="${places}"` : ""}><v>${text}</v></c>`;
}

/** A cell without `<f>` is no formula, whatever its text. XML cannot hold most control characters. */
function textCell(address: string, text: string, style: number): string {
  const shown = text.replace(/[^\n]+/g, printable);
  if (shown.length > LONGEST_CELL) {
    throw new LimitError(
      `a cell of a sheet holds at most ${LONGEST_CELL} characters, and ${quote(text)} has more; write CSV`,
    );
  }
  const space = /^\s|\s$|\n/.test(shown) ? ' xml:space="preserve"' : "";
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t${space}>${escaped(shown)}</t></is></c>`;
}

/** In a workbook _x0041_ stands for A, unless its own first character is written that way. */
function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\da-fA-F]{4}_)|[\p{Cs}\ufffe\uffff]/gu,
      (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
