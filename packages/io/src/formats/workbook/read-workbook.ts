/**
 * One sheet of an .xlsx file as rows of text. A row's line is its number in the sheet. The parts are
 * walked here, because the workbook libraries do not tell a saved 0 from a result.
 */
import { InputError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { filled, type Row } from "../../table/rows.ts";
import { fold } from "../../text/fold.ts";
import { damaged, type Element, isTrue, openArchive, unescaped, visit } from "./archive.ts";
import { type Book, formatOf, stringOf } from "./cell-text.ts";
import { readWorksheet } from "./worksheet.ts";

export interface Worksheet {
  readonly rows: readonly Row[];
  readonly sheet: string;
  readonly sheets: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly corrections: readonly string[];
}

interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  /** Empty for a chart. */
  readonly xml: string;
}

const HAS_CELLS = /<(?:\w+:)?(?:v|is|f)[\s>]/;
const COVER_NAME = /^(?:read ?me|instructions?|contents|(?:cover|title) ?(?:sheet|page))\b/i;
const SENTENCE = /(?:\S+\s+){3}\S+[.!:]$/;
const LONGEST_COVER = 30;

export function readWorkbook(bytes: Uint8Array, choice: string | undefined): Worksheet {
  const { tabs, book } = openBook(bytes);
  const sheets = tabs.map(({ name }) => name);
  const withCells = tabs.filter(({ xml }) => HAS_CELLS.test(xml));
  const visible = withCells.filter(({ isHidden }) => !isHidden);
  const candidates =
    choice === undefined
      ? ([visible, withCells].find((some) => some.length > 0) ?? tabs)
      : [tabs.find(({ name }) => fold(name) === fold(choice)) ?? tabs[Number(choice) - 1]];
  if (!candidates[0]) {
    throw new InputError(
      `the workbook has no sheet ${quote(choice ?? 1)}; its sheets are ${quoteAll(sheets)}`,
    );
  }
  let [tab] = candidates;
  let found = readWorksheet(tab.xml, book);
  for (const other of isCover(tab, found.rows) ? candidates.slice(1) : []) {
    const next = readWorksheet(other.xml, book);
    if (isCover(other, next.rows)) continue;
    [tab, found] = [other, next];
    break;
  }
  if (found.rows.length === 0)
    throw new InputError(`the sheet ${quote(tab.name)} is empty, or holds only a chart`);

  const isDefault = choice === undefined;
  if (isDefault && tab !== withCells[0]) book.corrected.add("Hidden sheets and cover sheets");
  const others = withCells.filter((other) => isDefault && other !== tab);
  const named = others.map(({ name, isHidden }) => quote(name) + (isHidden ? " (hidden)" : ""));
  const note = `The workbook also has ${named.join(", ")}; to read one of those, put # and its name after the file's.`;
  return {
    ...found,
    sheet: tab.name,
    sheets,
    notes: others.length > 0 ? [note] : [],
    corrections: Array.from(book.corrected, (kind) => `${kind} were once misread in workbooks.`),
  };
}

/** A title and some remarks, by the sheet's name or its looks. A list of names is no cover. */
function isCover({ name }: Tab, rows: readonly Row[]): boolean {
  if (COVER_NAME.test(name)) return true;
  if (rows.length > LONGEST_COVER || rows.filter((row) => filled(row) > 1).length > 1) return false;
  const isProse = rows.some(({ cells }) => SENTENCE.test(cells.join(" ").slice(-200)));
  return isProse || (rows.length <= 2 && rows.every((row) => filled(row) === 1));
}

function openBook(bytes: Uint8Array): { tabs: Tab[]; book: Book } {
  const partAt = openArchive(bytes);
  const links: Element["attributes"][] = [];
  visit(partAt("xl/_rels/workbook.xml.rels"), {
    Relationship: ({ attributes }) => links.push(attributes),
  });
  const follow = (link: Element["attributes"] | undefined, otherwise: string = ""): string => {
    const target = unescaped(link?.Target ?? otherwise);
    return partAt(target.startsWith("/") ? target.slice(1) : `xl/${target.replace(/^\.\//, "")}`);
  };
  const partOf = (type: string): string =>
    follow(
      links.find(({ Type }) => Type?.endsWith(`/${type}`)),
      `${type}.xml`,
    );

  const tabs: Tab[] = [];
  const settings: Record<string, string | undefined> = {};
  visit(partAt("xl/workbook.xml"), {
    workbookPr: ({ attributes }) => Object.assign(settings, attributes),
    calcPr: ({ attributes }) => Object.assign(settings, attributes),
    sheet({ attributes }) {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find(({ Id }) => Id === id);
      const name = unescaped(attributes.name);
      const isWorksheet = !link || link.Type?.endsWith("/worksheet");
      const xml = isWorksheet ? follow(link) : "";
      if (isWorksheet && xml === "") throw damaged(`the sheet ${quote(name)} is missing`);
      tabs.push({ name, isHidden: /hidden/i.test(attributes.state ?? ""), xml });
    },
  });

  const corrected = new Set<string>();
  const strings: string[] = [];
  visit(partOf("sharedStrings"), { si: (item) => strings.push(stringOf(item, corrected)) });
  const codes = new Map<number, string>();
  let ids: number[] = [];
  visit(partOf("styles"), {
    numFmts({ children }) {
      for (const { attributes } of children)
        codes.set(Number(attributes.numFmtId), unescaped(attributes.formatCode));
    },
    cellXfs({ children }) {
      ids = children.map(({ attributes }) => Number(attributes.numFmtId));
    },
  });
  const formats = ids.map((id) => formatOf(id, codes.get(id)));
  const { date1904, fullCalcOnLoad } = settings;
  return { tabs, book: { strings, formats, date1904, isStale: isTrue(fullCalcOnLoad), corrected } };
}
