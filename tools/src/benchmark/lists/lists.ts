/** The whole command on pairs that it makes from lists: a matched sample beside its peers, and two long lists. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Assignment } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { type Bench, isSelected } from "../bench.ts";
import { builtCommand, runNode } from "../command/builds.ts";
import { showMemory, showTime, tableHead, tableRow } from "../figures.ts";
import { replyOf, runProcess, succeeds } from "../process.ts";

interface Match {
  /** Of the processor, from the start of the process to the answer. */
  readonly seconds: number;
  /** How many of these a peer took to start and to load its libraries. */
  readonly loading?: number;
  readonly peakBytes: number;
  readonly total: number;
}

const TREATMENT = "treatment";
const COVARIATES = ["age", "female", "meanbp1", "aps1", "ARF", "CHF"];
const [PEOPLE, SITES] = [50_000, 500];

const PATIENCE = { ready: /^ready/, cap: 1800 };

const PEERS = [
  { name: "SciPy", script: "match.py", probe: ["python3", "-c", "import scipy.optimize"] },
  {
    name: "MatchIt with optmatch",
    script: "match.R",
    probe: ["Rscript", "-e", "library(MatchIt); library(optmatch)"],
  },
];

export async function fromLists(bench: Bench): Promise<void> {
  const { print, problems } = bench;
  print("## Pairs from lists\n");
  print("Processor time of one run each. Ours includes the check of the proof.\n");
  print(
    tableHead([
      "Job",
      "Whole process",
      "Once its libraries are loaded",
      "Memory",
      "Total distance",
    ]),
  );
  if (problems && isSelected(bench, "rhc"))
    await matchedSample(bench, join(problems, "data", "rhc.csv"));
  if (isSelected(bench, "sites")) show(bench, "sites", withinSites(bench));
  if (!problems) print("\nLeft out: rhc needs --problems FOLDER.");
}

async function matchedSample(bench: Bench, file: string): Promise<void> {
  const distance = `let d = mahalanobis(${COVARIATES.join(", ")})`;
  const job = [file, "--left-where", `${TREATMENT} = 1`, distance];
  const ours = assign(bench, [...job, "each left: exactly 1"]);
  show(bench, "rhc", ours);
  show(bench, "rhc, with the assumed `maximize count`", assign(bench, job));
  for (const { name, script, probe } of bench.peers ? PEERS : []) {
    if (!(await succeeds(probe))) {
      bench.print(tableRow([`rhc, ${name}`, "not installed", "", "", ""]));
      continue;
    }
    const source = fileURLToPath(new URL(script, import.meta.url));
    const theirs = replyOf<Match>(
      await runProcess([probe[0], source, file, TREATMENT, ...COVARIATES], PATIENCE),
    );
    show(bench, `rhc, ${name}`, theirs);
    // Our distances are rounded to six places, and optmatch stops within a tolerance of the optimum.
    if (theirs.total < ours.total * (1 - 1e-6) || theirs.total > ours.total * (1 + 1e-3)) {
      throw new Error(`${name} has a total of ${theirs.total}, and we have ${ours.total}`);
    }
  }
}

function withinSites(bench: Bench): Match {
  const random = seededRandom(bench.seed);
  const [first, second] = ["mentee", "mentor"].map((side) => {
    const rows = Array.from({ length: PEOPLE }, (_, id) =>
      [`${side}${id}`, `site${random(SITES)}`, 18 + random(50), random(10_000) / 100].join(),
    );
    const path = join(bench.scratch, `${side}s.csv`);
    writeFileSync(path, [`${side},site,age,score`, ...rows].join("\n"));
    return path;
  });
  const distance = "let d = abs(mentee.age - mentor.age) + abs(mentee.score - mentor.score) / 10";
  return assign(bench, [
    first,
    "--with",
    second,
    distance,
    "none where mentee.site != mentor.site",
  ]);
}

function assign(bench: Bench, job: readonly string[]): Match {
  const flags = ["--time-limit", String(bench.timeLimit), "--json"];
  const usage = join(bench.scratch, "usage.json");
  const gauge = `import { writeFileSync } from "node:fs";
    process.on("exit", () => writeFileSync(${JSON.stringify(usage)}, JSON.stringify(process.resourceUsage())));`;
  const { output } = runNode(bench, [
    "--import",
    `data:text/javascript,${encodeURIComponent(gauge)}`,
    builtCommand(),
    "assign",
    ...job,
    "minimize total d",
    ...flags,
  ]);
  const used: NodeJS.ResourceUsage = JSON.parse(readFileSync(usage, "utf8"));
  const [seconds, peakBytes] = [(used.userCPUTime + used.systemCPUTime) / 1e6, 1024 * used.maxRSS];
  const result: Assignment = JSON.parse(output);
  if (result.status !== "optimal") throw new Error(`the status is ${result.status}`);
  return { seconds, peakBytes, total: result.goals.at(-1)?.value ?? Number.NaN };
}

function show({ print }: Bench, name: string, { seconds, loading, peakBytes, total }: Match): void {
  const loaded = loading === undefined ? "" : showTime({ value: seconds - loading });
  print(
    tableRow([name, showTime({ value: seconds }), loaded, showMemory(peakBytes), total.toFixed(4)]),
  );
}
