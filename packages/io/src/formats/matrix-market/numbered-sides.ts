/** Names for a matrix's rows and columns, in memory that follows its entries and not its stated size. */
import type { TextColumn } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import type { FileOptions } from "../../options.ts";

/** Every row and column gets its name, unless there are more than this many and 20 for each entry. */
const ALWAYS_NAMED = 500_000;
const NAMED_PER_ENTRY = 20;
const EMPTY_KEPT = 100;

/**
 * Of a vast matrix with few entries, most empty rows and columns are left out. Enough stay for every
 * answer to be the same: a side that had an empty one still has, and the smaller side is still that.
 */
export function numberedSides(
  ends: readonly [Int32Array, Int32Array],
  sizes: readonly [number, number],
  { pool, keepEmpty }: FileOptions,
): { names: [TextColumn, TextColumn]; omitted?: number; warnings: string[] } {
  const columnOf = (side: number, texts: string[], codes: Int32Array): TextColumn => ({
    kind: "text",
    heading: side === 0 ? "row" : "column",
    texts,
    codes: codes.slice(),
  });
  const total = sizes[0] + sizes[1];
  if (keepEmpty || total <= ALWAYS_NAMED + NAMED_PER_ENTRY * ends[0].length) {
    const numerals = Array.from({ length: Math.max(...sizes) }, (_, at) => `${at + 1}`);
    const [left, right] = ends.map((codes, side) =>
      columnOf(side, numerals.slice(0, sizes[side]), codes),
    );
    return { names: [left, right], warnings: [] };
  }

  const used = ends.map((codes) => new Set(pool ? [...ends[0], ...ends[1]] : codes));
  const smaller = Math.min(...sizes, Math.max(used[0].size, used[1].size) + EMPTY_KEPT);
  const [left, right] = ends.map((codes, side) => {
    const kept = used[side];
    const isLarger = sizes[side] > sizes[1 - side];
    const count = isLarger
      ? Math.min(sizes[side], Math.max(smaller, kept.size) + EMPTY_KEPT)
      : smaller;
    for (let number = 0; kept.size < count; number++) kept.add(number);
    const numbers = [...kept].sort((a, b) => a - b);
    const places = new Map(numbers.map((number, at) => [number, at]));
    return columnOf(
      side,
      numbers.map((number) => `${number + 1}`),
      codes.map((number) => places.get(number) ?? 0),
    );
  });
  const omitted = total - left.texts.length - right.texts.length;
  const warning = `The matrix is ${sizes[0]} by ${sizes[1]} but nearly empty, so ${counted(omitted, "empty row or column was", "empty rows and columns were")} left out. That changes no matching, but they are not counted or listed as unmatched; --keep-empty keeps them.`;
  return { names: [left, right], omitted, warnings: [warning] };
}
