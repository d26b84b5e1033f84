import { readFileSync } from "node:fs";
import type { Problem, Table } from "@exact-matching/core";
import { readPairs, readTable } from "@exact-matching/io";
import { buildProblem, readRules } from "@exact-matching/rules";
import type { ProblemFiles } from "./problem-folder.ts";

/** A problem's files, read as the command reads them. */
export async function loadProblem({ pairs, tables, rules, pool }: ProblemFiles): Promise<Problem> {
  const { table } = await readPairs(readFileSync(pairs), { fileName: pairs, pool });
  const joined: Table[] = [];
  for (const fileName of tables) {
    joined.push((await readTable(readFileSync(fileName), { fileName })).table);
  }
  const texts = readRules(readFileSync(rules, "utf8")).map(({ text }) => text);
  return buildProblem(table, texts, { tables: joined, pool }).problem;
}
