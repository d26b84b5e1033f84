/**
 * Writes the job's problem in the forms that the peers read, and replies with its `PlainKind`. After
 * the folder come the values at which the models of later goals hold the earlier ones.
 */
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { serialize } from "node:v8";
import { writeLp } from "@exact-matching/oracle";
import { plainBytes, plainKind } from "../plain.ts";
import { writePieces } from "../write-pieces.ts";
import { FILES, readArguments, reply } from "./protocol.ts";
import { readProblem } from "./read-problem.ts";

const { folder } = readArguments();
const problem = await readProblem(folder);
const kind = plainKind(problem);
await writeFile(join(folder, FILES.problem), serialize({ ...problem }));
const held = process.argv.slice(3).map(Number);
for (let goal = 0; goal <= held.length; goal++) {
  await writePieces(
    join(folder, FILES.model(goal)),
    writeLp(problem, { held: held.slice(0, goal) }),
  );
}
if (kind) await writeFile(join(folder, FILES.plain), plainBytes(problem));
reply(kind);
