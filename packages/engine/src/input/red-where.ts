import { graphWhere, parseCondition, RuleError } from "@exact-matching/rules";
import type { Colored } from "./graph.ts";
import type { Input, InputOptions } from "./options.ts";
import { joinRemarks } from "./remarks.ts";
import { readTables, sidesOf } from "./tables.ts";

/** Any table of pairs as a graph, red where `condition` holds. */
export async function graphOfCondition(
  input: Input,
  condition: string,
  options: InputOptions,
): Promise<Colored> {
  try {
    // A slip in the condition should not wait for a large file.
    parseCondition(condition);
    const tables = await readTables(input, options);
    const warnings: string[] = [];
    const onNote = (warning: string): void => void warnings.push(warning);
    const notes = [`Red where ${condition}, and blue elsewhere.`];
    return {
      graph: graphWhere(tables.pairs, condition, { ...tables.options, onNote }),
      sides: sidesOf(tables.pairs),
      remarks: joinRemarks(tables.remarks, { warnings, notes }),
    };
  } catch (error) {
    if (error instanceof RuleError) error.message = `--red-where ${error.message}`;
    throw error;
  }
}
