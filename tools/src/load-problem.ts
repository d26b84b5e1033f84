import { readFileSync } from "node:fs";
import type { Problem } from "@exact-matching/core";
import { openProblem, type Source } from "../../packages/engine/src/index.ts";
import type { ProblemFiles } from "./problem-folder.ts";

export async function loadProblem({ pairs, tables, rules, pool }: ProblemFiles): Promise<Problem> {
  const open = (name: string): Source => ({ name, content: readFileSync(name) });
  return (await openProblem(open(pairs), [open(rules)], { tables: tables.map(open), pool }))
    .problem;
}
