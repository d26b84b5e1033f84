/** Opens a file as far as can be done without knowing its layout, and closes the account of it. */
import { InputError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { BANNER } from "./formats/matrix-market/banner.ts";
import { PREFLIB_ENDING, PREFLIB_START } from "./formats/preflib.ts";
import type { Worksheet } from "./formats/workbook/read-workbook.ts";
import {
  checkReadOptions,
  type FileOptions,
  fileOptionKinds,
  type Layout,
  type Request,
  unusedOptions,
} from "./options.ts";
import { type Account, type Listed, noted, type Reading } from "./reading.ts";
import { Palette } from "./table/palette.ts";
import { type Decoded, decode, decodeStored } from "./text/encoding.ts";
import { isGraphml, isZip, refuseMarkup } from "./text/other-files.ts";
import { headOf, isStoredFile, type StoredFile } from "./text/stored-file.ts";

export type Source = Request & {
  /** Undefined for rows of cells whose layout has still to be found. */
  readonly format: Layout | undefined;
} & (
    | { readonly workbook: Worksheet; readonly text?: undefined }
    | {
        readonly text: Decoded;
        readonly workbook?: undefined;
        /** The first piece of the text that is not blank. */
        readonly start: string;
        readonly readGraphml?: (pieces: Iterable<string>, request: Request) => Listed;
      }
  );

/** A title or a name may also begin with a bracket. */
const JSON_START = /^\s*(?:\{\s*(?:"|\}|$)|\[\s*(?:[[{]|\]\s*$|$))/;
const SHEET_FORMATS: readonly (Layout | undefined)[] = [
  undefined,
  "edge-list",
  "grid",
  "matrix",
  "ranking",
];

/** For the formats that need no further library. */
export function openText(
  call: string,
  input: Uint8Array | string | StoredFile,
  options: FileOptions,
  isColored: boolean,
): Source & { text: Decoded } {
  checkReadOptions(call, options);
  const text = isStoredFile(input)
    ? decodeStored(call, input, options.encoding)
    : decode(call, input, options.encoding);
  let start = "";
  for (const piece of text.pieces) {
    start = piece.trimStart();
    if (start !== "") break;
  }
  const format = options.format ?? detectFormat(start, options.fileName ?? "");
  return { options, isColored, palette: new Palette(options), format, text, start };
}

/** For every format. The libraries for workbooks and XML are loaded only for those. */
export async function openSource(
  call: string,
  given: Uint8Array | string | StoredFile,
  options: FileOptions,
  isColored: boolean,
): Promise<Source> {
  const input = isStoredFile(given) && isZip(headOf(given, 4)) ? headOf(given) : given;
  if (!isZip(input)) {
    const source = openText(call, input, options, isColored);
    if (source.format !== "graphml") return source;
    return { ...source, readGraphml: (await import("./formats/network/graphml.ts")).readGraphml };
  }
  checkReadOptions(call, options);
  const { readWorkbook } = await import("./formats/workbook/read-workbook.ts");
  const workbook = await readWorkbook(input, options.sheet);
  if (!isSheetFormat(options.format)) {
    throw new InputError(
      `this is a workbook, which cannot be ${quote(options.format)}; leave out --format`,
    );
  }
  return { options, isColored, palette: new Palette(options), format: options.format, workbook };
}

export function isSheetFormat(format: Layout | undefined): boolean {
  return SHEET_FORMATS.includes(format);
}

/** What the source and the reader of its layout have to say, together. */
export function readingOf(source: Source, account: Account): Reading<Layout> {
  const { text, workbook } = source;
  const { format, delimiter, headerLine, columns, roles, omitted } = account;
  const { fileName, ...given } = source.options;
  const encoding = text?.encoding;
  const unused = { notes: unusedOptions(format, source, workbook !== undefined) };
  const { notes, warnings, corrections } = noted({}, text ?? workbook, unused, account);
  const stated = Object.entries(given)
    .filter(([name, value]) => name in fileOptionKinds && value !== undefined)
    .map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]);
  const clauses = [
    ...(workbook ? [`sheet ${quote(workbook.sheet)} of a workbook`] : []),
    ...account.clauses,
    ...(encoding === undefined || encoding === "utf-8" ? [] : [encoding.toUpperCase()]),
  ];
  return {
    format,
    ...(encoding && { encoding }),
    ...(workbook && { sheet: workbook.sheet, sheets: workbook.sheets }),
    ...(delimiter && { delimiter }),
    ...(headerLine && { headerLine }),
    ...(columns && { columns }),
    ...(roles && { roles }),
    stated: { ...account.stated, ...Object.fromEntries(stated) },
    ...(omitted && { omitted }),
    summary: clauses.join("; "),
    notes,
    ...(warnings.length > 0 && { warnings }),
    ...(corrections.length > 0 && { corrections }),
  };
}

function detectFormat(start: string, fileName: string): Layout | undefined {
  if (start === "") throw new InputError("the file is empty");
  if (isGraphml(start)) return "graphml";
  refuseMarkup(start);
  if (BANNER.test(start)) return "matrix-market";
  if (JSON_START.test(start) || /\.json$/i.test(fileName)) return "json";
  if (/\.mtx$/i.test(fileName)) return "matrix-market";
  const isPreflib =
    PREFLIB_START.test(start) || (PREFLIB_ENDING.test(fileName) && /^\d+\s*(?::|$)/m.test(start));
  return isPreflib ? "preflib" : undefined;
}
