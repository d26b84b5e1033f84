import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Problem, Table } from "@exact-matching/core";
import { readPairs, readTable } from "@exact-matching/io";
import { buildProblem, readRules } from "@exact-matching/rules";
import type { ProblemFiles } from "../../../problem-folder.ts";
import { FILES } from "./protocol.ts";

/** The job's problem, read as the command reads it. */
export async function readProblem(folder: string): Promise<Problem> {
  const files: ProblemFiles = JSON.parse(readFileSync(join(folder, FILES.job), "utf8"));
  const { pool } = files;
  const { table } = await readPairs(readFileSync(files.pairs), { fileName: files.pairs, pool });
  const tables: Table[] = [];
  for (const fileName of files.tables) {
    tables.push((await readTable(readFileSync(fileName), { fileName })).table);
  }
  const rules = readRules(readFileSync(files.rules, "utf8")).map(({ text }) => text);
  return buildProblem(table, rules, { tables, pool }).problem;
}
