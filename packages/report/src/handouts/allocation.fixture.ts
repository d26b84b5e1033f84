import { optimize } from "@exact-matching/assign";
import { buildProblem, joinedTableFromObjects, tableFromObjects } from "@exact-matching/rules";
import { cellsOf } from "./columns.ts";

/** Rows are written as "a b 1, a c 2", under headings such as "student project rank". */
export function objectsOf(headings, rows) {
  const keys = headings.split(" ");
  return rows
    .split(", ")
    .map((row) => Object.fromEntries(row.split(" ").map((cell, at) => [keys[at], cell])));
}

export async function allocate(headings, rows, rules, { tables = [], ...options } = {}) {
  const [left, right] = headings.split(" ");
  const built = buildProblem(tableFromObjects(objectsOf(headings, rows), { left, right }), rules, {
    tables: tables.map((table) => joinedTableFromObjects(objectsOf(...table), "table")),
    ...options,
  });
  return { ...built, sides: { left, right }, result: await optimize(built.problem) };
}

export function linesOf({ columns, rowCount }) {
  const cells = columns.map(cellsOf);
  const rows = Array.from({ length: rowCount }, (_, row) => cells.map((column) => column[row]));
  return [columns.map(({ heading }) => heading), ...rows].map((row) => row.join("|"));
}
