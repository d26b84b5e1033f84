/**
 * The groups of `each`, in their frozen order: ascending by the code units of the first key, then of
 * the second, and so on. A key is a name as it is spelt, or any other cell in lower case.
 */
import { quote } from "@exact-matching/core/internal/text";
import { fold } from "../language/mistake.ts";
import type { Scope } from "../scope.ts";
import { bucketSort, gather, identity, rankTexts } from "../sort.ts";
import type { Cells } from "../table/cells.ts";
import { type Field, isName, rootOf } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";

/** Of a pair with an empty key. */
export const NO_GROUP = -1;

export interface Groups {
  readonly count: number;
  readonly labels?: readonly string[];
  /** One, or two where both ends of a pool's pair count. */
  readonly ends: readonly End[];
  /** Whether every pair is in a group. */
  readonly complete: boolean;
  /** If some combination of the keys is in no pair, and so is not a group. */
  readonly gaps?: boolean;
}

export interface End {
  readonly keys: readonly Field[];
  /** The group of each pair. */
  readonly row: Int32Array;
  /** The group of each slot, if the keys share their slots. Then a group needs no pair. */
  readonly bySlot?: Int32Array;
}

/** The keys for each end. */
export function keysOf({ sheet, source }: Scope, columns: readonly string[]): Field[][] {
  const found = columns.map((name) => {
    const fields = sheet.schema.resolve(name, source);
    if (fields.length === 1 && fields[0].twin) {
      const both = isName(fields[0]) ? "name" : fields[0].column.heading;
      source.fail(
        `a pool's pairs have no direction; write ${quote(both)}, which counts both ends`,
        name,
      );
    }
    return fields;
  });
  const ends = found.some((fields) => fields.length === 2) ? [0, 1] : [0];
  return ends.map((end) => [...new Set(found.map((fields) => fields[end] ?? fields[0]))]);
}

/** Whether these are the groups of one side's names, or of a pool's. */
export function isSide([keys]: readonly (readonly Field[])[]): boolean {
  return keys.length === 1 && isName(keys[0]);
}

export function groupsOf(sheet: Sheet, ends: readonly (readonly Field[])[]): Groups {
  const { pairs } = sheet;
  if (ends[0].length === 0) {
    return { count: 1, ends: [{ keys: [], row: new Int32Array(sheet.count) }], complete: true };
  }
  if (isSide(ends)) {
    const labels = ends[0][0].side === "left" ? pairs.leftNames : pairs.rightNames;
    const bySlot = identity(labels.length);
    return {
      count: labels.length,
      labels,
      ends: ends.map((keys) => ({ keys, row: pairs[keys[0].side ?? "left"], bySlot })),
      complete: true,
    };
  }

  // What gets grouped is every slot if the keys share them, and otherwise every pair, for each end.
  const cells = ends.map((keys) => keys.map((key) => sheet.cells(key, true)));
  const shared = new Set(ends[0].map(rootOf)).size === 1;
  const size = shared ? cells[0][0].size : sheet.count;
  const keys = cells[0].map((_, at) =>
    rankKey(
      sheet,
      cells.map((end) => end[at]),
      shared,
      size,
    ),
  );
  let order = identity(ends.length * size);
  for (const { rank, labels } of keys.toReversed()) {
    // Bucket 0 takes the empty keys, and is dropped.
    const { items, first } = bucketSort(gather(rank, order), labels.length);
    order = gather(order, items.subarray(first[1]));
  }

  const group = new Int32Array(ends.length * size).fill(NO_GROUP);
  const labels: string[] = [];
  order.forEach((item, at) => {
    if (at === 0 || keys.some(({ rank }) => rank[item] !== rank[order[at - 1]])) {
      labels.push(keys.map((key) => key.labels[key.rank[item]]).join(", "));
    }
    group[item] = labels.length - 1;
  });
  const grouped = ends.map((own, end): End => {
    const part = group.subarray(end * size, (end + 1) * size);
    const codes = cells[end][0].codes ?? [];
    return shared
      ? { keys: own, row: gather(part, codes), bySlot: part }
      : { keys: own, row: part };
  });
  return {
    count: labels.length,
    labels,
    ends: grouped,
    complete: grouped.every(({ row }) => !row.includes(NO_GROUP)),
    gaps:
      !shared &&
      labels.length < keys.reduce((product, key) => product * (key.labels.length - 1), 1),
  };
}

/** One key's rank for each item, 0 if it is empty, and the first spelling of each rank. */
function rankKey(
  { notes }: Sheet,
  ends: readonly Cells[],
  shared: boolean,
  size: number,
): { rank: Int32Array; labels: string[] } {
  const [first] = ends;
  const texts = Array.from({ length: first.size }, (_, slot) => first.text(slot));
  const { sorted, rank: bySlot } = rankTexts(isName(first.field) ? texts : texts.map(fold));
  const shift = Number(sorted[0] !== "");
  const labels = [""];
  texts.forEach((text, slot) => {
    bySlot[slot] += shift;
    if (!(labels[bySlot[slot]] < text)) labels[bySlot[slot]] = text;
  });
  const respelt = texts.findIndex((text, slot) => text !== labels[bySlot[slot]]);
  if (respelt >= 0) {
    const spellings = `${quote(labels[bySlot[respelt]])} and ${quote(texts[respelt])}`;
    notes.add(
      `In ${quote(first.field.column.heading)}, spellings such as ${spellings} are one group.`,
    );
  }
  const rank = new Int32Array(ends.length * size);
  ends.forEach(({ codes = [] }, end) => {
    rank.set(shared ? bySlot : gather(bySlot, codes), end * size);
  });
  return { rank, labels };
}
