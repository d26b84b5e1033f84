/** The files that a command hands out: `--output` and `--report`. */
import {
  type Answer,
  type Output,
  writeOutput,
  writeReport,
} from "@exact-matching/engine/internal/answer";
import { unspent } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";
import { checkDestination, type Destination, writeAtomically } from "./destination.ts";

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly report?: string;
}

interface Destinations {
  readonly output?: Destination;
  readonly report?: Destination;
}

export function checkDestinations(flags: OutputFlags, inputs: readonly string[]): Destinations {
  return {
    output: checkDestination("--output", flags.output, ...inputs),
    report: checkDestination("--report", flags.report, ...inputs),
  };
}

export async function save(
  answer: Answer<object>,
  { output, report }: Destinations,
  signal: AbortSignal,
): Promise<void> {
  if (output) await writeAtomically(output, await writeOutput(answer, output.extension as Output));
  if (!report) return;
  const page = await withProgress((onProgress) =>
    writeReport(answer, { signal: unspent(signal), onProgress }),
  );
  await writeAtomically(report, [page]);
}
