/** How the files were read, and the columns that the menus offer. */
import type { PairTable, Table, TextColumn } from "@exact-matching/core";
import { readTable } from "@exact-matching/engine";
import { type Read, readEach } from "@exact-matching/engine/internal/assignment";
import { cellText, type KnownColumn, knownColumns } from "@exact-matching/engine/internal/language";
import type { Input, Joined, NameColumn, Overview, Source, SourceView } from "../protocol.ts";
import { bytesOf, engineInput, faultOf } from "./input.ts";

const PREVIEW_ROWS = 4;
const MOST_COLUMNS = 200;

export async function overview(input: Input): Promise<Overview> {
  const { file, options } = engineInput(input);
  const each = readEach(file, options);
  const reads = { pairs: each.pairs(), tables: each.tables.map((read) => read()) };
  const [pairs, ...tables] = await Promise.all([
    viewOf(reads.pairs).then((view) => withOwnHeadings(view, input.pairs)),
    ...reads.tables.map(viewOf),
  ]);
  if ([pairs, ...tables].some(({ error }) => error !== undefined)) return { pairs, tables };
  const joinable = (await Promise.all(reads.tables)).map(({ table }) => table);
  try {
    return { pairs, tables, joined: joinedOf((await reads.pairs).table, joinable, input.pool) };
  } catch (error) {
    return { pairs, tables, error: faultOf(error) };
  }
}

async function viewOf(read: Promise<Read<Table>>): Promise<SourceView> {
  try {
    const { table, reading } = (await read) as Required<Read<Table>>;
    const { format, summary, warnings = [], sheets = [], sheet } = reading;
    const preview = previewOf(table);
    // The page has a menu for sheets, where the command has a way to spell them.
    const notes = reading.notes.filter((note) => !note.startsWith("The workbook also has"));
    return { format, summary, notes, warnings, sheets, sheet, headings: preview.headings, preview };
  } catch (error) {
    // The card has the file's name over it.
    const fault = faultOf((error as Error).cause ?? error);
    return { error: fault, notes: [], warnings: [], headings: [], sheets: [] };
  }
}

/** A form's columns are not those of its pairs, and a refused file has none. The menus need them. */
async function withOwnHeadings(
  view: SourceView,
  { name, bytes, choices }: Source,
): Promise<SourceView> {
  if (view.error === undefined && view.format !== "ranking") return view;
  const { sheet, encoding, delimiter } = choices;
  const plain = await viewOf(
    readTable(await bytesOf(bytes), { fileName: name, sheet, encoding, delimiter }),
  );
  return {
    ...view,
    headings: plain.headings,
    ...(view.error && { sheets: plain.sheets, sheet: plain.sheet }),
  };
}

function previewOf({ columns, rowCount }: Table): NonNullable<SourceView["preview"]> {
  const shown = columns.slice(0, MOST_COLUMNS);
  return {
    headings: shown.map(({ heading }) => heading),
    rows: Array.from({ length: Math.min(rowCount, PREVIEW_ROWS) }, (_, row) =>
      shown.map((column) => cellText(column, row)),
    ),
    rowCount,
  };
}

function joinedOf(pairs: PairTable, tables: readonly Table[], pool: boolean): Joined {
  const known = knownColumns(pairs, { tables, pool });
  const [lefts, rights] = [pairs.left, pairs.right].map((at) => pairs.columns[at] as TextColumn);
  const nameColumn = (side: "left" | "right", { heading, texts }: TextColumn): NameColumn => ({
    name: known.find((column) => column.names && column.side === side)?.name ?? side,
    heading,
    count: texts.length,
  });
  const [left, right] = [nameColumn("left", lefts), nameColumn("right", rights)];

  function keyOf({ name, names, numeric, side }: KnownColumn): string | undefined {
    if (names || !numeric) return undefined;
    const own = pairs.columns.findIndex(({ heading }) => heading === name);
    if (own >= 0) return !pool && decides(rights, pairs, own) ? right.name : undefined;
    const key = tables
      .find(({ columns }) =>
        columns.slice(1).some(({ heading }) => name === heading || name.endsWith(`.${heading}`)),
      )
      ?.columns[0].heading.toLowerCase();
    const column = known.find((other) => other.name.toLowerCase() === key);
    if (column && !column.names) return column.name;
    return side && { left: left.name, right: right.name, both: "name" }[side];
  }

  return {
    left,
    right,
    columns: known.map((column) => ({ ...column, key: keyOf(column) })),
  };
}

/** Whether all rows with one name have the same cell in a column. */
function decides({ codes }: TextColumn, { columns }: Table, at: number): boolean {
  const cells: string[] = [];
  return codes.every((name, row) => {
    const cell = cellText(columns[at], row);
    cells[name] ??= cell;
    return cells[name] === cell;
  });
}
