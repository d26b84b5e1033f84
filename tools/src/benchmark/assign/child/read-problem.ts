import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "@exact-matching/core";
import { loadProblem } from "../../../problem-folder.ts";
import { FILES } from "./protocol.ts";

export function readProblem(folder: string): Promise<Problem> {
  return loadProblem(JSON.parse(readFileSync(join(folder, FILES.job), "utf8")));
}
