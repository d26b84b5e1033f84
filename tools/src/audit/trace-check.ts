/** Replays a run of Algorithm 1, and checks each step against the list of all perfect matchings. */
import {
  flipCycle,
  type Graph,
  isAlternatingCycle,
  type Matching,
  redCount,
  symmetricDifference,
  type TraceStep,
  weigh,
} from "@exact-matching/core";
import { redEdges } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";

export interface SolverRun {
  readonly trace: readonly TraceStep[];
  /** Null for ⊥. */
  readonly output: Matching | null;
}

export type FaultKind =
  | "out-of-order"
  | "wrong-count"
  | "wrong-matching"
  | "start-not-minimal"
  | "not-a-positive-cycle"
  | "cycle-over-budget"
  | "not-stuck"
  | "edge-not-tried"
  | "wrong-output"
  | "audit-disagrees"
  | "crash";

export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  /** M as it stood when the faulty step was taken, if there was one yet. */
  readonly matching?: Matching;
}

/** A graph, all of its perfect matchings, and a k that one of them has. */
export interface Instance {
  readonly graph: Graph;
  readonly k: number;
  readonly matchings: readonly Matching[];
}

export interface Replay {
  /** M after Step 1 and after each Step 4, up to the first fault. */
  readonly climb: readonly Matching[];
  readonly fault?: Fault;
}

type Finding = readonly [kind: FaultKind, message: string] | undefined;
type Step<Kind> = Extract<TraceStep, { kind: Kind }>;

export function replay(instance: Instance, { trace, output }: SolverRun): Replay {
  const { graph, k } = instance;
  const climb: Matching[] = [];
  const failed = ([kind, message]: NonNullable<Finding>): Replay => {
    return { climb, fault: { kind, message, matching: climb.at(-1) } };
  };

  const [start, ...steps] = trace;
  if (start?.kind !== "start") return failed(["out-of-order", "the trace has no Step 1"]);
  if (!isPerfect(instance, start.matching)) {
    return failed(["wrong-matching", "Step 1 gave no perfect matching"]);
  }
  climb.push(start.matching);
  const atStart = checkStart(instance, start);
  if (atStart) return failed(atStart);

  let held = start.matching;
  let stuck = false;
  const tried = new Set<number>();
  for (const step of steps) {
    // Steps 2 and 7 end the run as soon as the matching in hand has enough red edges.
    const due = 3 * redCount(graph, held) < k && stuck === (step.kind === "forced");
    if (!due || step.kind === "start") {
      return failed(["out-of-order", `a step of kind "${step.kind}" comes out of turn`]);
    }
    if (step.kind === "cycle") {
      const finding = checkCycle(instance, held, step);
      if (finding) return failed(finding);
      held = flipCycle(graph, held, step.cycle);
      climb.push(held);
    } else if (step.kind === "stuck") {
      const finding = checkStuck(instance, held, step);
      if (finding) return failed(finding);
      stuck = true;
    } else {
      const finding = checkForced(instance, step);
      if (finding) return failed(finding);
      tried.add(step.edges[0]);
      held = step.taken ?? held;
    }
  }

  if (3 * redCount(graph, held) >= k) {
    if (output && isSame(output, held)) return { climb };
    return failed(["wrong-output", "the output is not the matching that the trace ends with"]);
  }
  const untried = graph.red.findIndex(
    (red, edge) => red === 1 && !tried.has(edge) && fewestThrough(instance, edge) < Infinity,
  );
  if (stuck && untried >= 0) return failed(["edge-not-tried", `Step 5 left out edge ${untried}`]);
  return failed(["wrong-output", `the run ends with ${redEdges(redCount(graph, held))}`]);
}

function checkStart({ graph, matchings }: Instance, step: Step<"start">): Finding {
  const red = redCount(graph, step.matching);
  if (step.red !== red) return ["wrong-count", `Step 1 counts ${step.red} for ${redEdges(red)}`];
  const fewest = fewestAmong(graph, matchings);
  if (red === fewest) return undefined;
  return ["start-not-minimal", `Step 1 has ${redEdges(red)}, and the fewest is ${fewest}`];
}

function checkCycle({ graph, k }: Instance, matching: Matching, step: Step<"cycle">): Finding {
  const { weight, positive } = weigh(graph, matching, step.cycle);
  if (!isAlternatingCycle(graph, matching, step.cycle) || weight <= 0) {
    return ["not-a-positive-cycle", "Step 3 gave no positive cycle of G_M"];
  }
  if (3 * positive > 2 * k) {
    const edges = counted(positive, "positive edge");
    return ["cycle-over-budget", `Step 3 gave a cycle with ${edges}, more than 2k/3`];
  }
  const red = redCount(graph, matching) + weight;
  if (step.red !== red) return ["wrong-count", `Step 4 counts ${step.red} for ${redEdges(red)}`];
  return undefined;
}

function checkStuck(instance: Instance, matching: Matching, step: Step<"stuck">): Finding {
  const { graph, k, matchings } = instance;
  const budget = Math.floor((2 * k) / 3);
  if (step.budget !== budget) {
    return ["wrong-count", `Step 5 gives the budget as ${step.budget}, and it is ${budget}`];
  }
  // Every cycle C of G_M is the difference between M and the perfect matching M Δ C.
  const missed = matchings
    .flatMap((other) => symmetricDifference(graph, matching, other))
    .map((cycle) => weigh(graph, matching, cycle))
    .find(({ weight, positive }) => weight > 0 && positive <= budget);
  if (!missed) return undefined;
  const edges = counted(missed.positive, "positive edge");
  return ["not-stuck", `Step 5 began although a positive cycle has only ${edges}`];
}

function checkForced(instance: Instance, { edges, red, taken }: Step<"forced">): Finding {
  const { graph, k } = instance;
  const [edge] = edges;
  if (edges.length !== 1 || !graph.red[edge]) {
    return ["out-of-order", "Step 6 must force one red edge"];
  }
  const fewest = fewestThrough(instance, edge);
  if (red !== fewest) {
    return ["wrong-count", `Step 6 counts ${red} for edge ${edge}, and M^e has ${fewest}`];
  }
  if ((k <= 3 * red && red <= k) !== (taken !== undefined)) {
    return ["wrong-output", `Step 7 ${taken ? "took" : "refused"} an M^e with ${redEdges(red)}`];
  }
  if (
    taken &&
    !(isPerfect(instance, taken) && taken.includes(edge) && redCount(graph, taken) === red)
  ) {
    return ["wrong-matching", `Step 7 took a matching that is not M^e for edge ${edge}`];
  }
  return undefined;
}

/** |R(M^e)|, and Infinity for a useless edge. */
function fewestThrough({ graph, matchings }: Instance, edge: number): number {
  const through = matchings.filter((matching) => matching[graph.left[edge]] === edge);
  return fewestAmong(graph, through);
}

function fewestAmong(graph: Graph, matchings: readonly Matching[]): number {
  return matchings.reduce((least, next) => Math.min(least, redCount(graph, next)), Infinity);
}

function isPerfect({ matchings }: Instance, matching: Matching): boolean {
  return matchings.some((other) => isSame(matching, other));
}

function isSame(one: Matching, other: Matching): boolean {
  return one.length === other.length && one.every((edge, vertex) => edge === other[vertex]);
}
