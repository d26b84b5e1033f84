import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom } from "@exact-matching/core/internal/task";
import { writeGraphCsv } from "@exact-matching/io";
import { Command, Option } from "commander";
import { userPath, wholeNumber } from "../command-line.ts";
import { worstStuck } from "./confirm.ts";
import { MOST_WORTH, randomSkeleton } from "./mutation.ts";
import { ratio } from "./ratio.ts";
import { search } from "./search.ts";
import { decoy, stretch } from "./skeleton.ts";

const command = new Command("npm run worst-case --")
  .description(
    "Searches small rigid graphs for the worst ratio to the optimum at which the climb could be stuck, and saves each shrunk graph.",
  )
  .addOption(
    new Option("--forced-edges <c...>", "how many edges are forced at once")
      .choices(["1", "2", "3"])
      .default(["1", "2", "3"]),
  )
  .addOption(
    new Option("--start <kind>", "random graphs, or the family whose ratio tends to c / (2c + 1)")
      .choices(["random", "family"])
      .default("random"),
  )
  .option("--seed <n>", "the seed of the search", wholeNumber, 1)
  .option("--steps <n>", "mutations to try for each c", wholeNumber, 100_000)
  .option("--output <folder>", "where to save the graphs", userPath, join(".cache", "worst-case"))
  .parse();

const { forcedEdges, start, seed, steps, output } = command.opts();

/** Runs a file operation, and ends with one line if the system refuses it. */
function saving(operation: () => void): void {
  try {
    operation();
  } catch (error) {
    command.error(`error: cannot save the graphs: ${(error as Error).message}`, { exitCode: 2 });
  }
}

saving(() => mkdirSync(output, { recursive: true }));
for (const c of forcedEdges.map(Number)) {
  const first = start === "random" ? randomSkeleton : () => decoy(c, MOST_WORTH);
  const finding = search({ c, steps, start: first }, seededRandom(seed));
  const { red, k } = finding;
  if (red === k) {
    console.log(`c = ${c}: no graph on which the climb could fall short was found`);
    continue;
  }
  const graph = stretch(finding.skeleton);
  const confirmed = worstStuck(graph, k, c);
  if (confirmed !== red) {
    command.error(
      `error: for c = ${c} the search found ${red} of ${k}, but enumeration ${confirmed}`,
    );
  }
  const file = join(output, `${start}-c${c}-k${k}.csv`);
  saving(() => writeFileSync(file, [...writeGraphCsv(graph)].join("")));
  const size = `${graph.leftCount} vertices a side`;
  console.log(`c = ${c}: ${red} of ${k} (${ratio(finding).toFixed(3)}), ${size}, saved as ${file}`);
}
