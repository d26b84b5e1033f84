// What release 0.1.0 exports, and the types that those need, as its compiler declared them.

export interface AlmostPerfectResult extends WithMatching {
  readonly status: "almost-perfect";
  readonly upperBound: null;
}
export interface WithMatching extends ResultBase {
  readonly red: number;
  readonly matching: readonly Edge[];
}
export interface ResultBase {
  readonly version: 1;
  readonly k: number;
  readonly exact: boolean;
  readonly cover: Cover;
  readonly method: string;
  readonly explanation: string;
  readonly errorBound?: number;
  readonly certificate: Certificate;
}
export type Cover = "smaller-side" | "perfect" | "maximum";
export interface Certificate {
  readonly hall?: HallViolator;
  readonly vertexCover?: BySide<readonly string[]>;
  readonly witnesses?: readonly (readonly Edge[])[];
  readonly counts?: {
    readonly vertices: BySide<readonly string[]>;
    readonly proof: Proof;
  };
}
export interface HallViolator {
  readonly side: Side;
  readonly vertices: readonly string[];
  readonly partners: readonly string[];
}
export type Side = "left" | "right";
export type BySide<T> = {
  readonly left: T;
  readonly right: T;
};
export interface Edge {
  readonly left: string;
  readonly right: string;
  readonly color: Color;
}
export type Color = "red" | "blue";
export type Proof =
  | BoundProof
  | CongruenceProof
  | AllProof
  | BlocksProof
  | FoldProof
  | CasesProof
  | WindowProof
  | AlgebraicProof;
export interface BoundProof {
  readonly rule: "at-least" | "at-most";
  readonly potentials: Labels;
}
export type Labels = BySide<readonly number[]>;
export interface CongruenceProof {
  readonly rule: "congruence";
  readonly modulus: number;
  readonly residues: Labels;
}
export interface AllProof {
  readonly rule: "all";
  readonly of: readonly Proof[];
}
export interface BlocksProof {
  readonly rule: "blocks";
  readonly block: Labels;
  readonly parts: readonly Proof[];
}
export interface FoldProof {
  readonly rule: "fold";
  readonly side: Side;
  readonly vertices: readonly number[];
  readonly rest: Proof;
}
export interface CasesProof {
  readonly rule: "cases";
  readonly edge: {
    readonly left: number;
    readonly right: number;
    readonly weight: number;
  };
  readonly used: Proof;
  readonly unused: Proof;
}
export interface WindowProof {
  readonly rule: "window";
  readonly bound: BoundProof;
  readonly partners: readonly number[];
  readonly slack: number;
  readonly rest: Proof;
}
export interface AlgebraicProof {
  readonly rule: "algebraic";
  readonly weights: readonly Run[];
}
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}
export interface ApproximateResult extends WithMatching {
  readonly status: "approximate";
  readonly upperBound: number;
  readonly guarantee: "bound" | "theorem-1";
  readonly stopped?: StopReason;
}
export type StopReason = "time-limit" | "aborted" | "too-large";
export declare class ArgumentError extends ExactMatchingError {
  readonly name: string;
}
export declare class ExactMatchingError extends Error {
  readonly name: string;
}
export interface Counts {
  readonly version: 1;
  readonly complete: boolean;
  readonly counts: readonly Run[];
  readonly undecided: readonly Run[];
  readonly cover: Cover;
  readonly explanation: string;
  readonly stopped?: StopReason;
  readonly errorBound?: number;
  readonly hall?: HallViolator;
}
export type Cycle = readonly number[];
export interface Graph {
  readonly kind: "bipartite";
  readonly leftCount: number;
  readonly rightCount: number;
  readonly edgeCount: number;
  readonly left: Readonly<Int32Array>;
  readonly right: Readonly<Int32Array>;
  readonly red: Readonly<Uint8Array>;
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
}
export interface GraphArrays {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly left: ArrayLike<number>;
  readonly right: ArrayLike<number>;
  readonly red: ArrayLike<number | boolean>;
  readonly leftNames?: readonly string[];
  readonly rightNames?: readonly string[];
}
export interface InfeasibleResult extends ResultBase {
  readonly status: "infeasible";
  readonly reason: "cover" | "count";
  readonly nearest?: {
    readonly below: number | null;
    readonly above: number | null;
  };
  readonly red: null;
  readonly upperBound: null;
  readonly matching: null;
}
export declare class InputError extends ExactMatchingError {
  readonly name: string;
  readonly line: number | undefined;
  constructor(cause: string, line?: number);
}
export declare class LimitError extends ExactMatchingError {
  readonly name: string;
}
export type Matching = Readonly<Int32Array>;
export interface OptimalResult extends WithMatching {
  readonly status: "optimal";
  readonly upperBound: number;
}
export interface OrientedGraph {
  readonly vertexCount: number;
  readonly tail: Readonly<Int32Array>;
  readonly head: Readonly<Int32Array>;
  readonly weight: Readonly<Int8Array>;
  readonly start: Readonly<Int32Array>;
  readonly outgoing: Readonly<Int32Array>;
}
export interface Progress {
  readonly phase: string;
  readonly seconds: number;
  readonly red: number | null;
  readonly upperBound: number | null;
}
export type RelaxedResult = TwoSidedResult | AlmostPerfectResult;
export interface TwoSidedResult extends WithMatching {
  readonly status: "two-sided";
  readonly upperBound: null;
}
export type Result = OptimalResult | ApproximateResult | InfeasibleResult | UnknownResult;
export interface UnknownResult extends ResultBase {
  readonly status: "unknown";
  readonly stopped?: StopReason;
  readonly red: number | null;
  readonly upperBound: number | null;
  readonly matching: readonly Edge[] | null;
}
export interface RunOptions {
  readonly cover?: Cover;
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}
export type TraceStep =
  | {
      readonly kind: "start";
      readonly matching: Matching;
      readonly red: number;
    }
  | {
      readonly kind: "cycle";
      readonly cycle: Cycle;
      readonly red: number;
    }
  | {
      readonly kind: "stuck";
      readonly budget: number;
    }
  | {
      readonly kind: "forced";
      readonly edges: readonly number[];
      readonly red: number;
      readonly taken?: Matching;
    };
export interface Tuple {
  readonly graph: Graph;
  readonly k: number;
  readonly optimum: Matching;
  readonly matching: Matching;
}
export declare function edgeAt(graph: Graph, edge: number): Edge;
export declare function flipCycle(graph: Graph, matching: Matching, cycle: Cycle): Matching;
export declare function graphFromArrays(arrays: GraphArrays): Graph;
export declare function graphFromEdges(
  edges: Iterable<Edge>,
  vertices?: {
    readonly left?: Iterable<string>;
    readonly right?: Iterable<string>;
  },
): Graph;
export declare function isAlternatingCycle(graph: Graph, matching: Matching, edges: Cycle): boolean;
export declare const limits: {
  readonly verticesPerSide: number;
  readonly edges: number;
};
export declare function matchedEdges(matching: Matching): number[];
export declare function matchingFromEdges(graph: Graph, edges: Iterable<number>): Matching;
export declare function namedPairs(graph: Graph, matching: Matching): Edge[];
export declare function orient(graph: Graph, matching: Matching): OrientedGraph;
export declare function redCount(graph: Graph, matching: Matching): number;
export declare function symmetricDifference(
  graph: Graph,
  matching: Matching,
  other: Matching,
): Cycle[];
export declare function weigh(
  graph: Graph,
  matching: Matching,
  edges: Iterable<number>,
): {
  readonly weight: number;
  readonly positive: number;
  readonly negative: number;
};
export interface Blocks {
  readonly count: number;
  readonly left: Readonly<Int32Array>;
  readonly right: Readonly<Int32Array>;
}
export interface ExtremeMatching {
  readonly status: "optimal";
  readonly matching: Matching;
  readonly red: number;
  readonly potentials: Labels;
}
export type ForcedMatching =
  | {
      readonly status: "optimal";
      readonly matching: Matching;
      readonly red: number;
    }
  | {
      readonly status: "useless";
    };
export type MaximumMatching = {
  readonly matching: Matching;
  readonly size: number;
} & (
  | {
      readonly perfect: true;
    }
  | {
      readonly perfect: false;
      readonly hall: HallViolator;
      readonly vertexCover: BySide<readonly string[]>;
    }
);
export interface NoPerfectMatching {
  readonly status: "infeasible";
  readonly hall: HallViolator;
}
export declare function blocks(graph: Graph, matching: Matching): Blocks;
export declare function fewestRed(graph: Graph): ExtremeMatching | NoPerfectMatching;
export declare function fewestRedThrough(
  graph: Graph,
  edge: number,
): ForcedMatching | NoPerfectMatching;
export declare function maximumMatching(graph: Graph): MaximumMatching;
export declare function mostRed(graph: Graph): ExtremeMatching | NoPerfectMatching;
export declare function removeUselessEdges(
  graph: Graph,
  matching: Matching,
): {
  readonly graph: Graph;
  readonly kept: Readonly<Int32Array>;
};
export type Algorithm1Result = {
  readonly trace: readonly TraceStep[];
} & (
  | {
      readonly outcome: "matching";
      readonly matching: Matching;
      readonly red: number;
      readonly step: 2 | 7;
    }
  | {
      readonly outcome: "bottom";
      readonly matching: Matching;
      readonly red: number;
    }
  | {
      readonly outcome: "infeasible";
      readonly reason: "cover";
      readonly hall: HallViolator;
    }
  | {
      readonly outcome: "infeasible";
      readonly reason: "count";
      readonly fewest: number;
    }
);
export interface ApproximateOptions extends RunOptions {
  readonly exact?: boolean;
  readonly forcedEdges?: number;
  readonly onStep?: (step: TraceStep) => void;
}
export declare function algorithm1(graph: Graph, k: number): Algorithm1Result;
export declare function almostPerfect(
  graph: Graph,
  k: number,
  options?: RunOptions,
): Promise<AlmostPerfectResult | InfeasibleResult | UnknownResult>;
export declare function approximate(
  graph: Graph,
  k: number,
  options?: ApproximateOptions,
): Promise<Result>;
export declare function positiveCycle(
  graph: Graph,
  matching: Matching,
  budget: number,
): Cycle | undefined;
export declare function twoSided(
  graph: Graph,
  k: number,
  options?: RunOptions,
): Promise<TwoSidedResult | InfeasibleResult | UnknownResult>;
export interface CountsOptions extends RunOptions {
  readonly seed?: number;
}
export interface SolveOptions extends RunOptions {
  readonly exact?: boolean;
  readonly seed?: number;
}
export declare function counts(graph: Graph, options?: CountsOptions): Promise<Counts>;
export declare function solve(graph: Graph, k: number, options?: SolveOptions): Promise<Result>;
export interface EnumerationOptions {
  readonly cover?: Cover;
}
export interface IlpOptions {
  readonly exact?: boolean;
  readonly cover?: Cover;
  readonly timeLimit?: number;
}
export type IlpResult =
  | {
      readonly status: "optimal";
      readonly matching: Matching;
      readonly red: number;
    }
  | {
      readonly status: "infeasible";
    }
  | {
      readonly status: "unknown";
      readonly matching?: Matching;
      readonly red?: number;
    };
export declare function enumerateCounts(graph: Graph, options?: EnumerationOptions): number[];
export declare function enumerateMatchings(
  graph: Graph,
  options?: EnumerationOptions,
): Iterable<Matching>;
export declare function solveIlp(graph: Graph, k: number, options?: IlpOptions): Promise<IlpResult>;
export interface Audit {
  readonly version: 1;
  readonly k: number;
  readonly red: number;
  readonly optimumRed: number;
  readonly failingConditions: readonly Condition[];
  readonly undecidedConditions: readonly Condition[];
  readonly witnesses: readonly Witness[];
  readonly construction: Construction;
  readonly targetSet: readonly Cycle[] | null;
  readonly outcome: AuditOutcome;
  readonly explanation: string;
}
export type Condition = 1 | 2 | 3 | 4 | 5;
export type Witness = Violation & {
  readonly explanation: string;
};
export type Violation =
  | {
      readonly condition: 1;
      readonly kind: "useless-edge";
      readonly edge: number;
      readonly rightVertices: readonly number[];
    }
  | {
      readonly condition: 1;
      readonly kind: "k-out-of-range";
      readonly extreme: "fewest" | "most";
      readonly red: number;
      readonly potentials: Potentials;
    }
  | {
      readonly condition: 2;
      readonly kind: "optimum-not-k";
      readonly redEdges: readonly number[];
    }
  | {
      readonly condition: 3;
      readonly kind: "enough-red";
      readonly redEdges: readonly number[];
    }
  | ({
      readonly condition: 4;
      readonly kind: "positive-cycle";
    } & WeighedCycle)
  | ({
      readonly condition: 5;
      readonly kind: "forced-edge";
    } & ForcedEdge);
export interface Potentials {
  readonly left: readonly number[];
  readonly right: readonly number[];
}
export interface WeighedCycle {
  readonly cycle: Cycle;
  readonly weight: number;
  readonly positive: number;
}
export interface ForcedEdge {
  readonly edge: number;
  readonly matching: readonly number[];
  readonly red: number;
  readonly potentials: Potentials;
}
export interface Construction {
  readonly cPlus: Cycle | null;
  readonly forcedCycles: readonly ForcedCycle[];
  readonly jumps: readonly Jump[];
  readonly interpolation: Interpolation | null;
  readonly cover: readonly Jump[];
  readonly merges: readonly Merge[];
  readonly pruned: readonly Jump[];
  readonly targetJumps: readonly Jump[];
}
export interface ForcedCycle extends WeighedCycle {
  readonly edge: number;
  readonly red: number;
  readonly interjumps: readonly Span[];
  readonly jumps: readonly number[];
}
export interface Span {
  readonly start: number;
  readonly length: number;
}
export interface Jump {
  readonly kind: "forward" | "backward";
  readonly edges: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly reach: Span;
  readonly weight: number;
}
export interface Interpolation {
  readonly edge: number;
  readonly jumps: readonly Jump[];
  readonly half: "odd" | "even";
  readonly weights: readonly number[];
}
export interface Merge {
  readonly edge: number;
  readonly dropped: readonly Jump[];
  readonly jumps: readonly Jump[];
  readonly candidates: readonly Jump[];
  readonly chosen: number | null;
}
export type AuditOutcome =
  | {
      readonly kind: "target-set";
      readonly sum: TargetSum;
    }
  | ({
      readonly kind: "missed-cycle";
      readonly step: ProofStep;
    } & WeighedCycle)
  | ({
      readonly kind: "missed-edge";
      readonly step: ProofStep;
      readonly cycle: Cycle;
    } & ForcedEdge)
  | {
      readonly kind: "stopped";
      readonly step: ProofStep;
      readonly cycle: Cycle | null;
    };
export interface TargetSum {
  readonly weights: readonly number[];
  readonly total: number;
  readonly positiveOnCPlus: number;
  readonly negativeInGraph: number;
}
export type ProofStep =
  | "c-plus-exists"
  | "c-plus-unique"
  | "observation-11"
  | "c-e-non-positive"
  | "lemma-14"
  | "lemma-19";
export type TargetSetCheck =
  | {
      readonly accepted: true;
      readonly sum: TargetSum;
    }
  | {
      readonly accepted: false;
      readonly failed: 1 | 2 | 3 | "c-plus" | "cycle" | "non-positive";
      readonly reason: string;
    };
export type Verdict =
  | {
      readonly accepted: true;
      readonly established: string[];
      readonly possible?: Run[];
      readonly errorBound?: number;
    }
  | {
      readonly accepted: false;
      readonly reason: string;
    };
export declare function audit(tuple: Tuple): Audit;
export declare function checkTargetSet(tuple: Tuple, cycles: readonly Cycle[]): TargetSetCheck;
export declare function verify(graph: Graph, result: unknown): Verdict;
export interface Case {
  readonly graph: Graph;
  readonly k: number;
  readonly matching: Matching;
  readonly optimum?: Matching;
}
export type Format = "edge-list" | "grid" | "matrix-market" | "json";
export interface ReadOptions {
  readonly fileName?: string;
  readonly format?: Format;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly left?: string;
  readonly right?: string;
  readonly color?: string;
  readonly red?: readonly string[];
  readonly blue?: readonly string[];
  readonly skip?: readonly string[];
  readonly side?: string;
  readonly keepZeros?: boolean;
  readonly padRows?: boolean;
}
export interface Reading {
  readonly format: Format;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly headerLine?: number;
  readonly columns?: {
    readonly left: number;
    readonly right: number;
    readonly color: number;
  };
  readonly summary: string;
  readonly notes: readonly string[];
}
export declare function readCase(input: Uint8Array | string): Case;
export declare function readGraph(
  input: Uint8Array | string,
  options?: ReadOptions,
): {
  graph: Graph;
  reading: Reading;
};
export declare function readResult(input: Uint8Array | string): unknown;
export declare function writeCase({ graph, k, matching, optimum }: Case): string;
export declare function writeGraphCsv(graph: Graph): Iterable<string>;
export declare function writeJson(value: unknown): Iterable<string>;
export declare function writeMatchingCsv(pairs: Iterable<Edge>): Iterable<string>;
export interface AuditReportOptions {
  readonly tuple: Tuple;
  readonly audit: Audit;
  readonly title?: string;
}
export interface CountsReportOptions {
  readonly graph: Graph;
  readonly counts: Counts;
  readonly title?: string;
}
export interface ResultReportOptions {
  readonly graph: Graph;
  readonly result: Result | RelaxedResult;
  readonly counts?: Counts;
  readonly trace?: readonly TraceStep[];
  readonly title?: string;
}
export declare function auditReport(options: AuditReportOptions): string;
export declare function countsReport(options: CountsReportOptions): string;
export declare function resultReport(options: ResultReportOptions): string;
export declare function run(args: readonly string[]): Promise<number>;
