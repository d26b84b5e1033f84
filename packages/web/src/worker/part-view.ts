/** One file's cells, and what was made of them. A file that is refused still shows its cells. */
import type { Table } from "@exact-matching/core";
import type { Read } from "@exact-matching/engine/internal/assignment";
import { readSheet, readSource, type Source } from "@exact-matching/engine/internal/input";
import { cellText, type KnownColumn } from "@exact-matching/engine/internal/language";
import type { PartView } from "../protocol.ts";
import { faultOf } from "./input.ts";

const MOST_ROWS = 100;
const MOST_COLUMNS = 400;
const MOST_VALUES = 200;

type Cells = Awaited<ReturnType<typeof readSheet>>;

export async function partView(
  source: Source,
  read: () => Promise<Read<Table>>,
): Promise<PartView> {
  const { name, content, sheet, encoding, delimiter } = source;
  const cellsOf = (own: Partial<Source>): Promise<Cells> =>
    readSource({ name, content, encoding, ...own }, readSheet);
  // Where the sheet has gone, the menu still needs the others.
  const bare = (): Promise<Cells> =>
    cellsOf({ sheet, delimiter })
      .catch(async () => ({ rows: [], isWhole: true, sheets: (await cellsOf({})).sheets }))
      .catch(() => ({ rows: [], isWhole: true }));
  try {
    const { table, reading } = (await read()) as Required<Read<Table>>;
    const { summary, roles, warnings = [], headerLine } = reading;
    const cells = await cellsOf({ sheet, delimiter: reading.stated?.delimiter ?? delimiter });
    return {
      ...(cells.rows.length > 0 ? under(cells, headerLine) : asRead(table)),
      summary,
      roles,
      rowCount: table.rowCount,
      columns: "left" in table ? undefined : columnsOf(table),
      warnings,
      // The page has a menu for sheets, where the command has a way to spell them.
      notes: reading.notes.filter((note) => !note.startsWith("The workbook also has")),
    };
  } catch (error) {
    const cells = await bare();
    // The card has the file's name over it.
    const fault = faultOf((error as Error).cause ?? error);
    return { ...under(cells, cells.rows[0]?.line), error: fault, warnings: [], notes: [] };
  }
}

type Shown = Pick<PartView, "headings" | "rows" | "isWhole" | "sheet" | "sheets">;

function under({ rows, isWhole, sheet, sheets = [] }: Cells, headerLine: number = 0): Shown {
  const header = rows.find(({ line }) => line === headerLine)?.cells ?? [];
  const body = rows
    .filter(({ line }) => line > headerLine)
    .map(({ cells }) => cells.slice(0, MOST_COLUMNS));
  const width = Math.max(
    Math.min(header.length, MOST_COLUMNS),
    ...body.map(({ length }) => length),
  );
  const headings = Array.from({ length: width }, (_, at) => header[at] ?? "");
  return { headings, rows: body, isWhole, sheet, sheets };
}

function asRead({ columns, rowCount }: Table): Shown {
  return {
    headings: columns.map(({ heading }) => heading),
    rows: Array.from({ length: Math.min(rowCount, MOST_ROWS) }, (_, row) =>
      columns.map((column) => cellText(column, row)),
    ),
    isWhole: rowCount <= MOST_ROWS,
    sheets: [],
  };
}

/** Of a list or a table by itself, for the menus that come before any pair. */
function columnsOf({ name: table, columns, rowCount }: Table): KnownColumn[] {
  return columns.map((column, at) => {
    const values = new Set<string>();
    for (let row = 0; row < rowCount && values.size < MOST_VALUES; row++) {
      values.add(cellText(column, row));
    }
    values.delete("");
    const numeric = column.kind === "number";
    return { name: column.heading, table, names: at === 0, numeric, values: [...values] };
  });
}
