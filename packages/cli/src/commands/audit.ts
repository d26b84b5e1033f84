import { type Audit, audit } from "@exact-matching/certificate";
import { edgeAt, type Graph, type Matching } from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import { blaming, nameOf, readSource, titleOf, whole } from "@exact-matching/engine/internal/input";
import { type Case, readCase, writeJson } from "@exact-matching/io";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { open } from "../files/input.ts";
import { note, print, printChunks } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

export interface AuditFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly report?: string;
}

/** Edges of one cycle that are spelled out. */
const MOST_EDGES = 12;

export async function auditCommand(file: string, flags: AuditFlags): Promise<number> {
  const report = checkDestination("--report", flags.report, file);
  const source = await open(file);
  const name = nameOf(source);
  const given = await readSource(source, (content) => readCase(whole(content)));
  const optimum = given.optimum ?? (await findOptimum(name, given, flags.timeLimit));
  if (!optimum) {
    note(`exmatch: GLPK stopped before it had an optimum. Add "optimum" to ${name}.`);
    return EXIT.unknown;
  }
  const tuple = { ...given, optimum };
  const found = blaming(name, () => audit(tuple));

  if (flags.json) await printChunks(writeJson(found));
  else await print(auditLines(tuple.graph, found));
  if (report) {
    const { auditReport } = await import("@exact-matching/report");
    await writeAtomically(report, [auditReport({ tuple, audit: found, title: titleOf(source) })]);
  }
  return EXIT.yes;
}

async function findOptimum(
  name: string,
  { graph, k }: Case,
  timeLimit: number | undefined,
): Promise<Matching | undefined> {
  const { lendOracle } = await import("../methods/ilp/thread.ts");
  const { claim: answer } = await withProgress((onProgress) =>
    lendOracle({ timeLimit, onProgress })("solveIlp", graph, k, {
      exact: false,
      cover: "perfect",
      timeLimit,
    }),
  );
  if (!answer || answer.status === "unknown") return undefined;
  if (answer.status === "infeasible") {
    throw new UsageError(
      `${name}: there is no optimum, as every perfect matching has more than ${redEdges(k)}`,
    );
  }
  note(`The case has no optimum, so GLPK supplied one with ${redEdges(answer.red)}.`);
  return answer.matching;
}

function auditLines(graph: Graph, found: Audit): string[] {
  const { k, red, optimumRed, witnesses, undecidedConditions, explanation } = found;
  return [
    `Audit at k = ${k}: M has ${redEdges(red)}, and M* has ${optimumRed}.`,
    ...witnesses.map((witness) => `Condition ${witness.condition} fails: ${witness.explanation}`),
    ...undecidedConditions.map((condition) => `Condition ${condition} is undecided.`),
    explanation,
    ...outcomeLines(graph, found),
  ];
}

function outcomeLines(graph: Graph, { outcome, targetSet }: Audit): string[] {
  const spell = (edges: ArrayLike<number>): string => {
    const shown = Array.from(edges)
      .slice(0, MOST_EDGES)
      .map((edge) => edgeAt(graph, edge))
      .map(({ left, right, color }) => `${left}–${right}${color === "red" ? " (red)" : ""}`);
    const hidden = edges.length - shown.length;
    return shown.join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
  };
  if (outcome.kind === "missed-cycle") return [`Missed cycle: ${spell(outcome.cycle)}`];
  if (outcome.kind === "missed-edge") return [`Missed edge: ${spell([outcome.edge])}`];
  if (!targetSet) return [];
  return [
    `Target set of ${counted(targetSet.length, "cycle")}:`,
    ...targetSet.map((cycle) => `  ${spell(cycle)}`),
  ];
}
