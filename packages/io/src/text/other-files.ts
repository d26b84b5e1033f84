/** Files that are not read, each named with what to save it as. */
import { InputError } from "@exact-matching/core";

const AS_SHEET = "save the sheet as CSV or .xlsx";
const AS_GRAPH = "save the graph as GraphML or node-link JSON";
const GZIP = "\x1f\x8b";
const ZIP = "PK\x03\x04";

/** By their first bytes, as Latin-1. */
const BINARY: readonly (readonly [RegExp, string])[] = [
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `this is an OpenDocument file (.ods); ${AS_SHEET}`],
  [
    new RegExp(`^${ZIP}`),
    "this is a workbook or a zip archive; save the sheet as CSV, or unpack it",
  ],
  [/^\xd0\xcf.\xe0/s, `this is an old (.xls) or password-protected Excel workbook; ${AS_SHEET}`],
  [new RegExp(`^${GZIP}`), "this file is compressed with gzip; unpack it first"],
  [/^BZh\d1AY&SY/, "this file is compressed with bzip2; unpack it first"],
  [/^\xfd7zXZ/, "this file is compressed with xz; unpack it first"],
  [/^\(\xb5\/\xfd/, "this file is compressed with Zstandard; unpack it first"],
  [/^7z\xbc\xaf|^Rar!\cZ|^.{257}ustar\W/s, "this is an archive (7z, RAR or tar); unpack it first"],
  [/^%PDF-/, "this is a PDF file; save the table as CSV"],
  [/^\x93NUMPY/, "this is a NumPy array (.npy); write it with numpy.savetxt"],
  [/^(?:PAR1\cU|ARROW1\0)/, "this is a Parquet or Arrow file; save the table as CSV"],
  [/^SQLite format 3\0/, "this is an SQLite database; export the table as CSV"],
  [/^(?:MATLAB \d\.\d MAT-file|\x89HDF)/, "this is a MATLAB or HDF5 file; save the matrix as CSV"],
];

/** By the start of their text. */
const MARKUP: readonly (readonly [RegExp, string])[] = [
  [/<gexf\b/i, `this is GEXF, a form of XML; ${AS_GRAPH}`],
  [/^/, `this is XML or HTML; ${AS_SHEET}, or ${AS_GRAPH}`],
];
const MARKUP_START = /^<(?:\?xml|!doctype|html|table|graphml|gexf)\b/i;

const NOTATIONS: readonly (readonly [RegExp, string])[] = [
  [/^\s*graph\s*\[\s*(?:$|\w+\s)/m, `this is GML; ${AS_GRAPH}`],
  [/^\s*(?:strict\s+)?(?:di)?graph\b[^\n,;{]*\{/im, `this is Graphviz's DOT; ${AS_GRAPH}`],
  [/^\*vertices\s+\d/im, `this is a Pajek network; ${AS_GRAPH}`],
  [/^p\s+(?:edge|asn|min|max)\s+\d+\s+\d+\s*$/m, "this is a DIMACS graph; save its edges as CSV"],
  [/^\{\\rtf/, "this is rich text (RTF); save it as plain text"],
];

export function isZip(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && startOf(input as Uint8Array).startsWith(ZIP);
}

export function refuseBinary(bytes: Uint8Array): void {
  const start = startOf(bytes);
  const known = BINARY.find(([signature]) => signature.test(start));
  if (known) throw new InputError(known[1]);
}

export function isGraphml(start: string): boolean {
  return /^<[?!g]/.test(start) && /<graphml\b/.test(start);
}

export function refuseMarkup(start: string): void {
  const known = MARKUP_START.test(start) && MARKUP.find(([sign]) => sign.test(start));
  if (known) throw new InputError(known[1]);
}

/** For text that could pass for a table. */
export function refuseNotation(start: string): void {
  const known = NOTATIONS.find(([sign]) => sign.test(start.slice(0, 1000)));
  if (known) throw new InputError(known[1]);
}

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 300));
}
