import type { Graph } from "@exact-matching/core";
import { graphWhere, parseCondition, RuleError } from "@exact-matching/rules";
import { UsageError } from "../exit/usage-error.ts";
import { joinRemarks, type Remarks } from "./remarks.ts";
import { loadTables, type TableFlags } from "./tables.ts";

/** Any table of pairs as a graph, red where `condition` holds. */
export async function graphOfCondition(
  condition: string,
  file: string,
  flags: TableFlags,
): Promise<{ graph: Graph; remarks: Remarks }> {
  try {
    // A slip in the condition should not wait for a large file.
    parseCondition(condition);
    const { pairs, tables, remarks } = await loadTables(file, flags);
    const warnings: string[] = [];
    const onNote = (warning: string): void => void warnings.push(warning);
    const graph = graphWhere(pairs, condition, {
      tables,
      pool: flags.pool,
      empty: flags.empty,
      onNote,
    });
    const notes = [`Red where ${condition}, and blue elsewhere.`];
    return { graph, remarks: joinRemarks(remarks, { warnings, notes }) };
  } catch (error) {
    throw error instanceof RuleError ? new UsageError(`--red-where ${error.message}`) : error;
  }
}
