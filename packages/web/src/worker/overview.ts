/** How the files were read and joined, and the columns that the menus offer. */
import type { PairTable, Table, TextColumn } from "@exact-matching/core";
import { readEach, readTables } from "@exact-matching/engine/internal/assignment";
import {
  cellText,
  type JoinReport,
  type KnownColumn,
  knownColumns,
  type Pairs,
  type Predicate,
  previewPairs,
} from "@exact-matching/engine/internal/language";
import type { Part } from "../job/job.ts";
import { lacking } from "../job/parts.ts";
import type { Input, Joined, MenuColumn, Overview, PartView } from "../protocol.ts";
import { engineInput, faultOf, sourceOf, statedInput } from "./input.ts";
import { partView } from "./part-view.ts";

const FIRST_PAIRS = 5;

export async function overview(input: Input): Promise<Overview> {
  const parts = await eachPart(input);
  const { data } = input;
  const isExtra = ({ use }: Part): boolean => use === "table" || use === "pairs";
  const own = data.parts.filter((part) => !isExtra(part));
  if (lacking(data) || own.some(({ id }) => parts.get(id)?.error)) return { parts };
  const only = (some: readonly Part[]): Input => ({
    ...input,
    data: { ...data, parts: data.parts.filter((part) => some.includes(part)) },
  });

  let found = await joining(input);
  let joined = data.parts;
  if (found.error !== undefined && own.length < data.parts.length) {
    // Take the tables one by one, to see which is at fault. One may wait for a later one's column.
    [joined, found] = [own, await joining(only(own))];
    const extras = found.error === undefined ? data.parts.filter(isExtra) : [];
    for (const part of [...extras, ...extras]) {
      if (joined.includes(part)) continue;
      const more = await joining(only([...joined, part]));
      parts.set(part.id, { ...(parts.get(part.id) as PartView), error: more.error });
      if (more.error === undefined) [joined, found] = [[...joined, part], more];
    }
  }
  const { joins = [], ...rest } = found;
  const reported = data.parts.filter((part) => isExtra(part) && joined.includes(part));
  for (const [at, { id }] of reported.entries()) {
    parts.set(id, { ...(parts.get(id) as PartView), error: undefined, join: joins[at] });
  }
  return { parts, ...rest };
}

async function eachPart(input: Input): Promise<Map<number, PartView>> {
  const { parts } = input.data;
  if (!parts.some(({ use }) => use === "main")) {
    // Without a first file, the others can only be shown.
    const views = parts.map(async (part) => {
      const source = sourceOf(input, part);
      return [
        part.id,
        await partView(source, readEach([], { tables: [source] }).tables[0]),
      ] as const;
    });
    return new Map(await Promise.all(views));
  }
  const { file, options } = statedInput(input);
  const each = readEach(file, options);
  const reads = [each.pairs, ...(each.with ? [each.with] : []), ...each.tables, ...each.pairTables];
  const views = new Map<number, PartView>();
  for (const [at, part] of parts.entries()) {
    views.set(part.id, await partView(sourceOf(input, part), reads[at]));
  }
  return views;
}

async function joining(
  input: Input,
): Promise<Omit<Overview, "parts"> & { joins?: readonly JoinReport[] }> {
  try {
    const { file, options: all } = await engineInput(input);
    const { pairs, options } = await readTables(file, all);
    const { leftNames, rightNames, joins, warnings, notes, ...preview } = previewPairs(
      pairs,
      options,
      FIRST_PAIRS,
    );
    const known = knownColumns(pairs, options);
    const pool = options.pool === true;
    const [left, right] = (["left", "right"] as const).map(
      (side) => known.find((column) => column.names && column.side === side)?.name ?? side,
    );
    const joined: Joined = {
      ...preview,
      sides: { left, right },
      headings: headingsOf(pairs),
      counts: { left: leftNames.length, right: rightNames.length },
      pool,
      warnings: [...warnings, ...notes],
      columns: known.map(
        (column): MenuColumn => ({
          ...column,
          key: keyOf(column, known, joins, "list" in pairs || pool ? undefined : pairs),
          isListing: options.pairTables?.some(({ as }) => as === column.name),
        }),
      ),
    };
    return { joined, joins, split: all.leftWhere as Predicate | undefined };
  } catch (error) {
    return { error: faultOf(error) };
  }
}

function headingsOf(pairs: Pairs): Joined["headings"] {
  const [left, right] =
    "list" in pairs
      ? [pairs.list, "with" in pairs ? pairs.with : pairs.list].map(
          (list) => list?.columns[0].heading ?? "",
        )
      : [pairs.left, pairs.right].map((at) => pairs.columns[at].heading);
  return { left, right };
}

function keyOf(
  { name, names, numeric, side, table }: KnownColumn,
  known: readonly KnownColumn[],
  joins: readonly JoinReport[],
  pairs: PairTable | undefined,
): string | undefined {
  if (names || !numeric) return undefined;
  const namesOn = (own: KnownColumn["side"]): string | undefined =>
    known.find((column) => column.names && column.side === own)?.name;
  const on = joins.find((join) => join.table === table)?.on?.known;
  // A join gives its key in full, as `project.supervisor`.
  const keys = known.filter((column) => !column.names);
  const key =
    keys.find(({ name }) => name === on) ?? keys.find(({ name }) => on?.endsWith(`.${name}`));
  if (key || side) return key?.name ?? namesOn(side);
  const own = pairs?.columns.findIndex(({ heading }) => heading === name) ?? -1;
  const isOfRight =
    pairs && own >= 0 && decides(pairs.columns[pairs.right] as TextColumn, pairs, own);
  return isOfRight ? namesOn("right") : undefined;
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
