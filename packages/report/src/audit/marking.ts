/** Which jumps the picture of C+ shows, and what it highlights: the target set or one cycle. */
import type { Audit, Jump } from "@exact-matching/certificate";
import { type Cycle, type Tuple, weigh } from "@exact-matching/core";

export interface Arc extends Pick<Jump, "kind" | "edges" | "reach"> {
  readonly marked: boolean;
  readonly label?: string;
}

export interface Marking {
  /** The marked jumps come last, so that they are drawn on top. */
  readonly arcs: readonly Arc[];
  /** How many jumps did not fit. */
  readonly omitted: number;
  /** For each position, whether that edge of C+ is highlighted. */
  readonly onCircle: readonly boolean[];
  /** Whether the highlighted cycle shares nothing with C+. */
  readonly apart: boolean;
  /** The position of the missed edge. */
  readonly edge?: number;
  readonly meaning?: string;
}

const MOST_ARCS = 60;
const MOST_LABELS = 12;

const MEANINGS = {
  "target-set": "the target set",
  "missed-cycle": "the missed cycle",
  "missed-edge": "the cycle through the missed edge e",
  stopped: "the cycle at which the proof stops",
} as const;

/** The cycles that the audit ends with. */
export function cyclesOf({ outcome, targetSet }: Audit): readonly Cycle[] {
  if (outcome.kind === "target-set") return targetSet ?? [];
  return outcome.cycle ? [outcome.cycle] : [];
}

export function markingOf(tuple: Tuple, audit: Audit, cPlus: Cycle): Marking {
  const { outcome, construction } = audit;
  const cycles = cyclesOf(audit);
  const highlighted = new Set(cycles.flat());
  const onCircle = cPlus.map((edge) => highlighted.has(edge));
  const marked =
    outcome.kind === "target-set"
      ? construction.targetJumps
      : cycles.flatMap((cycle) => jumpsOf(tuple, cPlus, cycle));
  const known = new Set(marked.map(({ edges }) => edges.join()));
  const others = construction.jumps.filter(({ edges }) => !known.has(edges.join()));
  const labelled = outcome.kind === "target-set" && marked.length <= MOST_LABELS;
  const arcs: Arc[] = [
    ...others.map((jump) => ({ ...jump, marked: false })),
    ...marked.map((jump, at) => ({
      ...jump,
      marked: true,
      ...(labelled && { label: `Q${at + 1}` }),
    })),
  ];
  return {
    arcs: arcs.slice(-MOST_ARCS),
    omitted: Math.max(0, arcs.length - MOST_ARCS),
    onCircle,
    apart: cycles.length > 0 && !onCircle.includes(true),
    ...(outcome.kind === "missed-edge" &&
      cPlus.includes(outcome.edge) && { edge: cPlus.indexOf(outcome.edge) }),
    ...(cycles.length > 0 && { meaning: MEANINGS[outcome.kind] }),
  };
}

/** The paths on which `cycle` leaves C+. One is forward if it closes a positive cycle with C+. */
function jumpsOf({ graph, matching }: Tuple, cPlus: Cycle, cycle: Cycle): Omit<Arc, "marked">[] {
  const { length } = cPlus;
  const position = new Map(cPlus.map((edge, at) => [edge, at]));
  const first = cycle.findIndex((edge) => position.has(edge));
  if (first < 0) return [];
  const before = [0];
  for (const edge of cPlus)
    before.push(before[before.length - 1] + weigh(graph, matching, [edge]).weight);

  const jumps: Omit<Arc, "marked">[] = [];
  let from = 0;
  let edges: number[] = [];
  for (const edge of [...cycle.slice(first), ...cycle.slice(0, first + 1)]) {
    const to = position.get(edge);
    if (to === undefined) {
      edges.push(edge);
      continue;
    }
    if (edges.length > 0) {
      const back = before[from] - before[to] + (from < to ? before[length] : 0);
      const ahead = (to - from + length) % length;
      jumps.push(
        weigh(graph, matching, edges).weight + back > 0
          ? { kind: "forward", edges, reach: { start: from, length: ahead } }
          : { kind: "backward", edges, reach: { start: to, length: length - ahead } },
      );
    }
    edges = [];
    from = (to + 1) % length;
  }
  return jumps;
}
