import { graphWhere, parsePredicate, previewPairs, RuleError } from "@exact-matching/rules";
import { accountOf, explained } from "../input/account.ts";
import type { Input, InputOptions } from "../input/options.ts";
import { joinRemarks } from "../input/remarks.ts";
import { defined } from "../input/source.ts";
import { readTables } from "../input/tables.ts";
import type { Colored } from "./graph.ts";

/** Any pairs as a graph, red where `condition` holds. */
export async function graphOfCondition(
  input: Input,
  condition: string,
  options: InputOptions,
): Promise<Colored> {
  // A slip in the condition should not wait for a large file.
  flagged(condition, () => parsePredicate(condition));
  const tables = await readTables(input, options);
  const { pairs, reads } = tables;
  const warnings: string[] = [];
  const onNote = (warning: string): void => void warnings.push(warning);
  try {
    const graph = flagged(condition, () =>
      graphWhere(pairs, condition, { ...tables.options, onNote }),
    );
    // A preview sorts the pairs again, so plain pairs go without.
    const isPlain = !("list" in pairs) && reads.tables.length + reads.pairTables.length === 0;
    const { joins, sides } = isPlain
      ? {
          joins: [],
          sides: {
            left: pairs.columns[pairs.left].heading,
            right: pairs.columns[pairs.right].heading,
          },
        }
      : previewPairs(pairs, tables.options, 0);
    const account = accountOf(tables, { warnings, notes: [], joins }, options);
    const reading = defined({ ...account.reading, redWhere: condition, empty: options.empty });
    const notes = [`Red where ${condition}, and blue elsewhere.`];
    return { graph, sides, reading, remarks: joinRemarks(account.remarks, { notes }) };
  } catch (error) {
    throw explained(error, tables);
  }
}

function flagged<T>(condition: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof RuleError && error.message.startsWith(`"${condition}"`))
      error.message = `--red-where ${error.message}`;
    throw error;
  }
}
