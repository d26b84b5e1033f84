import { graphWhere, parsePredicate, RuleError } from "@exact-matching/rules";
import type { Colored } from "./graph.ts";
import type { Input, InputOptions } from "./options.ts";
import { joinRemarks } from "./remarks.ts";
import { defined } from "./source.ts";
import { readingOf, readTables } from "./tables.ts";

/** Any table of pairs as a graph, red where `condition` holds. */
export async function graphOfCondition(
  input: Input,
  condition: string,
  options: InputOptions,
): Promise<Colored> {
  // A slip in the condition should not wait for a large file.
  flagged(() => parsePredicate(condition));
  const tables = await readTables(input, options);
  const { pairs } = tables;
  const warnings: string[] = [];
  const onNote = (warning: string): void => void warnings.push(warning);
  const notes = [`Red where ${condition}, and blue elsewhere.`];
  return {
    graph: flagged(() => graphWhere(pairs, condition, { ...tables.options, onNote })),
    sides:
      "list" in pairs
        ? undefined
        : { left: pairs.columns[pairs.left].heading, right: pairs.columns[pairs.right].heading },
    reading: {
      ...readingOf(tables, [], options),
      redWhere: condition,
      ...defined({ empty: options.empty }),
    },
    remarks: joinRemarks(tables.remarks, { warnings, notes }),
  };
}

function flagged<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof RuleError) error.message = `--red-where ${error.message}`;
    throw error;
  }
}
