import { cellText } from "@exact-matching/core/internal/problem";
import { checkWhole } from "@exact-matching/core/internal/question";
import type { Input, InputOptions } from "../input/options.ts";
import { flagsOfReading } from "../input/stated-reading.ts";
import { type Description, describeInput } from "../question/description.ts";
import { admitted, INPUT, strangeOptions } from "./options.ts";

/** Plain JSON, as `exmatch read --json` prints it. */
export interface InputReport extends Omit<Description, "first" | "remarks"> {
  readonly first: { readonly headings: readonly string[]; readonly rows: readonly string[][] };
  /** The command's flags that state this reading. */
  readonly flags: readonly string[];
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

/** How `assign` would read and join these inputs. `most` is how many pairs are shown: 10 by default. */
export async function readInput(
  input: Input,
  options: InputOptions & { readonly most?: number } = {},
): Promise<InputReport> {
  const { most = 10, ...given } = admitted("readInput", options);
  if (most !== Infinity) checkWhole("readInput", "most", most);
  const report = inputReport(await describeInput(input, { ...given, most }), most, given);
  const strange = strangeOptions("readInput", options, [...INPUT, "most"]);
  return { ...report, warnings: [...strange, ...report.warnings] };
}

export function inputReport(
  { first, remarks, ...description }: Description,
  most: number,
  { pool, empty }: InputOptions,
  path?: Parameters<typeof flagsOfReading>[1],
): InputReport {
  const rows = Array.from({ length: Math.min(first.rowCount, most) }, (_, row) =>
    first.columns.map((column) => cellText(column, row)),
  );
  return {
    ...description,
    first: { headings: first.columns.map(({ heading }) => heading), rows },
    flags: [
      ...flagsOfReading({ ...description.reading, empty }, path),
      ...(pool ? ["--pool"] : []),
    ],
    warnings: remarks.warnings,
    notes: remarks.notes,
  };
}
