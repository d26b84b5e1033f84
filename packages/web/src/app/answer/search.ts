/** Finds rows by their words. A text column is searched once for each distinct cell. */
import type { Column, Table } from "@exact-matching/core";
import { cellText } from "@exact-matching/engine/internal/language";

interface Index {
  readonly texts: readonly string[];
  readonly codes: ArrayLike<number>;
}

/** The search gives the rows in which each word of the query is part of some cell. */
export function searchOf({ columns, rowCount }: Table): (query: string) => number[] {
  const all = Array.from({ length: rowCount }, (_, row) => row);
  let indexes: Index[] | undefined;
  function narrow(rows: number[], word: string): number[] {
    indexes ??= columns.map((column) => indexOf(column, all));
    const tests = indexes.map(({ texts, codes }) => {
      const hits = texts.map((text) => text.includes(word));
      return (row: number): boolean => hits[codes[row]];
    });
    return rows.filter((row) => tests.some((test) => test(row)));
  }
  return (query) =>
    [...folded(query).matchAll(/\S+/g)].reduce((rows, [word]) => narrow(rows, word), all);
}

function indexOf(column: Column, rows: readonly number[]): Index {
  return column.kind === "text"
    ? { texts: column.texts.map(folded), codes: column.codes }
    : { texts: rows.map((row) => cellText(column, row)), codes: rows };
}

/** Without letter case and accents, so that "zoe" finds Zoë. */
function folded(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase();
}
