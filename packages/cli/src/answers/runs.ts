import type { Run } from "@exact-matching/core";

const MOST_RUNS = 40;

/** Red counts for people: "1, 2, 10 to 40 in steps of 2". */
export function describeRuns(runs: readonly Run[]): string {
  const shown = runs.slice(0, MOST_RUNS).map(describeRun).join(", ");
  if (runs.length <= MOST_RUNS) return shown || "none";
  return `${shown}, … and more, up to ${runs[runs.length - 1].to} (--json lists all)`;
}

function describeRun({ from, to, step }: Run): string {
  if (from === to) return `${from}`;
  if (from + step === to) return `${from}, ${to}`;
  return `${from} to ${to}${step === 1 ? "" : ` in steps of ${step}`}`;
}
