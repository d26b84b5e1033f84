/** Looks into a workbook's zip archive before the workbook library does, which would unpack anything. */
import { InputError, LimitError } from "@exact-matching/core";
import { quoteAll } from "@exact-matching/core/internal/text";
import { type Unzipped, unzipSync, zipSync } from "fflate";

const MOST_UNPACKED_BYTES = 200_000_000;
/** The library fills in the whole rectangle from A1 to the last cell with a value. */
const MOST_CELLS = 20_000_000;

const PART = /\.xml(?:\.rels)?$/;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>(?!<\/)/g;
/** The library reads errors, and formulas that no program has calculated, as empty cells. */
const VALUELESS_CELL =
  /<c\s[^<>]*?\br="(\w+)"(?:[^<>]*\bt="e"[^<>]*>(?!(?:<f[^<>]*>[^<>]*(?:<\/f>)?)?<v>#N\/A<)|(?![^<>]*\bt="str")[^<>]*><f[^<>]*>[^<>]*(?:<\/f>)?(?:<v\s*\/>|<v><\/v>)?<\/c>)/g;

/** The workbook's XML in an archive without compression, which the library reads without a thread. */
export function inspectArchive(bytes: Uint8Array): { archive: ArrayBuffer; warnings: string[] } {
  const parts = unpack(bytes);
  const decoder = new TextDecoder();
  const valueless: string[] = [];
  let cells = 0;
  for (const part of Object.values(parts)) {
    const xml = decoder.decode(part);
    if (!xml.includes("sheetData")) continue;
    let [height, width] = [0, 1];
    for (const [, row] of xml.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["'](\d+)/g))
      height = Math.max(height, Number(row));
    cells += height;
    height = 0;
    for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
      height = Math.max(height, Number(row));
      width = Math.max(
        width,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
      );
    }
    cells += height * width;
    for (const [, address] of xml.matchAll(VALUELESS_CELL)) valueless.push(address);
  }
  if (cells > MOST_CELLS) {
    throw new LimitError(
      `the sheets span more than the limit of ${MOST_CELLS} cells; delete stray cells far from the table, or save it as CSV`,
    );
  }
  const warning = `In this workbook ${quoteAll(valueless, 5)} hold an error or a formula without a result, and were read as empty. Open it in a spreadsheet, mend them, and save it.`;
  return {
    archive: zipSync(parts, { level: 0 }).buffer,
    warnings: valueless.length > 0 ? [warning] : [],
  };
}

/** No part is unpacked beyond the size that the archive states for it. */
function unpack(bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  let size = 0;
  try {
    unzipSync(bytes, {
      filter({ name, originalSize, size: packedSize }) {
        names.push(name);
        if (PART.test(name)) size += Math.max(originalSize, packedSize);
        return false;
      },
    });
    if (names.includes("xl/workbook.xml") && size <= MOST_UNPACKED_BYTES) {
      return unzipSync(bytes, { filter: ({ name }) => PART.test(name) });
    }
  } catch {
    throw new InputError(
      "this workbook or zip archive is damaged; save the sheet again, as CSV or .xlsx",
    );
  }
  if (!names.includes("xl/workbook.xml")) throw new InputError(describeArchive(names));
  throw new LimitError(
    `unpacked, the workbook exceeds the limit of ${MOST_UNPACKED_BYTES} bytes; save the sheet as CSV`,
  );
}

function describeArchive(names: readonly string[]): string {
  const kinds = [
    ["content.xml", "an OpenDocument file (.ods)"],
    ["xl/workbook.bin", "a binary Excel workbook (.xlsb)"],
    ["Index/Document.iwa", "a Numbers file"],
    ["word/document.xml", "a Word document"],
  ];
  const kind = kinds.find(([name]) => names.includes(name))?.[1];
  if (kind) return `this is ${kind}; save the sheet as CSV or .xlsx`;
  if (names.some((name) => name.endsWith(".npy")))
    return "this is a NumPy archive (.npz); write the matrix with numpy.savetxt";
  return `this is a zip archive of ${quoteAll(names, 3)}; unpack it first`;
}
