import { type Output, writeOutput } from "@exact-matching/engine/internal/answer";
import { describeInput, inputReport } from "@exact-matching/engine/internal/reading";
import { writeJson } from "@exact-matching/io";
import { readingLines } from "../answers/reading.ts";
import { EXIT } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { checkInputs, type InputFlags, open, openOptions } from "../files/input.ts";
import { printAnswer } from "../terminal/answer.ts";
import { printChunks } from "../terminal/print.ts";

export interface ReadFlags extends InputFlags {
  readonly json?: boolean;
  readonly output?: string;
}

const MOST_PAIRS = 10;

export async function readCommand(file: string, flags: ReadFlags): Promise<number> {
  const inputs = checkInputs(flags, file);
  const output = checkDestination("--output", flags.output, ...inputs);
  const options = await openOptions(flags);
  const most = output && output.extension !== ".json" ? Infinity : MOST_PAIRS;
  const description = await describeInput(await open(file), { ...options, most });
  // The flags come in the order of `inputs`, whose paths a reading does not keep.
  const paths = inputs.slice(1);
  const report = inputReport(description, MOST_PAIRS, options, () => paths.shift() as string);

  if (flags.json) await printChunks(writeJson(report));
  else await printAnswer(readingLines(report, flags.pool), description.remarks);
  if (output) {
    const all = { result: report, rows: async () => description.first };
    await writeAtomically(output, await writeOutput(all, output.extension as Output));
  }
  return EXIT.yes;
}
