// What release f956036 exports, and the types that those need, as its compiler declared them.
// Where two packages use one name, the later has `$` and its package after it.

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
export interface ApproximateAssignment extends AssignmentBase, Solution {
  readonly status: "approximate";
  readonly gap: number;
}
export interface AssignmentBase {
  readonly version: 2;
  readonly pool: boolean;
  readonly method: string;
  readonly rules: readonly string[];
  readonly assumed: readonly string[];
  readonly empty?: number;
  readonly rounded?: readonly Rounding[];
  readonly goals: readonly GoalOutcome[];
  readonly certificate: AssignmentCertificate;
}
export interface Rounding {
  readonly rule: string;
  readonly unit: number;
}
export interface GoalOutcome {
  readonly goal: string;
  readonly value: number | null;
  readonly bound: number | null;
}
export interface AssignmentCertificate {
  readonly goals?: readonly (GoalProof | null)[];
  readonly infeasible?: Refutation;
  readonly spared?: readonly (readonly number[])[];
  readonly repairs?: readonly RepairProof[];
}
export interface GoalProof {
  readonly bound: number;
  readonly refutation: Refutation;
}
export type Refutation = readonly ProofNode[];
export interface ProofNode {
  readonly steps: readonly ProofStep[];
  readonly branch?: Branch;
}
export type ProofStep = BoundStep | CutStep;
export interface BoundStep extends Combination {
  readonly rule: "bound";
  readonly oddSets?: OddSets;
}
export interface Combination {
  readonly rows: readonly number[];
  readonly multipliers: readonly number[];
}
export interface OddSets {
  readonly limit: number;
  readonly order: readonly number[];
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly multipliers: readonly number[];
}
export interface CutStep extends Combination {
  readonly rule: "cut";
  readonly divisor: number;
  readonly complemented: readonly number[];
}
export type Branch =
  | {
      readonly pair: number;
      readonly used: boolean;
    }
  | {
      readonly row: number;
      readonly atMost: number;
    }
  | {
      readonly row: number;
      readonly atLeast: number;
    };
export interface RepairProof {
  readonly by: number;
  readonly pairs: readonly number[];
  readonly refutation?: Refutation;
}
export interface Solution {
  readonly pairs: readonly ChosenPair[];
  readonly unmatched: BySide<readonly string[]>;
  readonly limits: readonly LimitUse[];
}
export interface ChosenPair {
  readonly left: string;
  readonly right: string;
  readonly alternative?: number;
}
export interface LimitUse {
  readonly rule: string;
  readonly groups: number;
  readonly least: number;
  readonly most: number;
  readonly atLower: number;
  readonly atUpper: number;
  readonly nearest?: {
    readonly group?: string;
    readonly value: number;
    readonly lower: number | null;
    readonly upper: number | null;
  };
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
export interface AssignProgress {
  readonly phase: string;
  readonly seconds: number;
  readonly goal: string | null;
  readonly value: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
}
export type Assignment =
  OptimalAssignment | ApproximateAssignment | InfeasibleAssignment | UnknownAssignment;
export interface OptimalAssignment extends AssignmentBase, Solution {
  readonly status: "optimal";
}
export interface InfeasibleAssignment extends AssignmentBase, NoSolution {
  readonly status: "infeasible";
  readonly conflict?: readonly string[];
  readonly minimal?: boolean;
  readonly culprits?: readonly Culprit[];
  readonly repairs?: readonly Repair[];
}
export type NoSolution = {
  readonly [Key in keyof Solution]: null;
};
export interface Culprit {
  readonly rule: string;
  readonly side: "lower" | "upper";
  readonly groups: readonly string[];
  readonly total: number;
}
export interface Repair {
  readonly rule: string;
  readonly side: "lower" | "upper" | "both";
  readonly by: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}
export type UnknownAssignment = AssignmentBase &
  (Solution | NoSolution) & {
    readonly status: "unknown";
    readonly stopped?: StopReason;
  };
export type Codes = Uint8Array | Uint16Array | Int32Array;
export type Column = TextColumn | NumberColumn;
export interface TextColumn {
  readonly kind: "text";
  readonly heading: string;
  readonly texts: readonly string[];
  readonly codes: Codes;
  readonly decimalMark?: "." | "," | "unknown";
}
export interface NumberColumn {
  readonly kind: "number";
  readonly heading: string;
  readonly numbers: Float64Array;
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
export interface Goal extends Measure {
  readonly maximize: boolean;
  readonly coefficient: Float64Array;
}
export interface Measure {
  readonly rule: number;
  readonly decimals: number;
  readonly rounded: boolean;
}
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
export interface Limit extends Measure {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly groups?: readonly string[];
  readonly terms: readonly Terms[];
}
export interface Terms {
  readonly pair?: Int32Array;
  readonly row: Int32Array;
  readonly coefficient?: Float64Array;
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
export interface PairTable extends Table {
  readonly left: number;
  readonly right: number;
}
export interface Table {
  readonly name: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  readonly lines?: number | Int32Array;
}
export interface Pool {
  readonly kind: "pool";
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly left: Readonly<Int32Array>;
  readonly right: Readonly<Int32Array>;
  readonly red: Readonly<Uint8Array>;
  readonly names: readonly string[];
  readonly selfPaired: readonly string[];
}
export interface PoolArrays {
  readonly vertexCount: number;
  readonly left: ArrayLike<number>;
  readonly right: ArrayLike<number>;
  readonly red: ArrayLike<number | boolean>;
  readonly names?: readonly string[];
}
export interface PoolCertificate {
  readonly tutte?: TutteWitness;
  readonly witnesses?: readonly (readonly Edge[])[];
  readonly counts?: {
    readonly vertices: readonly string[];
    readonly proof: PoolProof;
  };
}
export interface TutteWitness {
  readonly barrier: readonly string[];
  readonly groups: readonly (readonly string[])[];
}
export type PoolProof =
  | PoolBoundProof
  | PoolCongruenceProof
  | PoolAllProof
  | PruneProof
  | ComponentsProof
  | BipartiteProof
  | PoolCasesProof
  | PoolWindowProof
  | AlgebraicProof;
export interface PoolBoundProof extends PoolDuals {
  readonly rule: "at-least" | "at-most";
}
export interface PoolDuals {
  readonly potentials: readonly number[];
  readonly oddSets?: {
    readonly order: readonly number[];
    readonly from: readonly number[];
    readonly to: readonly number[];
    readonly multipliers: readonly number[];
  };
}
export interface PoolCongruenceProof {
  readonly rule: "congruence";
  readonly modulus: number;
  readonly residues: readonly number[];
}
export interface PoolAllProof {
  readonly rule: "all";
  readonly of: readonly PoolProof[];
}
export interface PruneProof extends PoolDuals {
  readonly rule: "prune";
  readonly rest: PoolProof;
}
export interface ComponentsProof {
  readonly rule: "components";
  readonly parts: readonly PoolProof[];
}
export interface BipartiteProof {
  readonly rule: "bipartite";
  readonly side: readonly number[];
  readonly rest: Proof;
}
export interface PoolCasesProof {
  readonly rule: "cases";
  readonly edge: {
    readonly left: number;
    readonly right: number;
    readonly weight: number;
  };
  readonly used: PoolProof;
  readonly unused: PoolProof;
}
export interface PoolWindowProof {
  readonly rule: "window";
  readonly bound: PoolBoundProof;
  readonly partners?: readonly number[];
  readonly slack: number;
  readonly rest: PoolProof;
}
export interface PoolCounts extends Omit<Counts, keyof OfPool | "hall">, OfPool {
  readonly tutte?: TutteWitness;
}
export interface OfPool {
  readonly version: 2;
  readonly pool: true;
  readonly cover: PoolCover;
}
export type PoolCover = "perfect" | "maximum";
export type PoolResult =
  | InPool<OptimalResult>
  | (InPool<ApproximateResult> & {
      readonly guarantee: "bound";
    })
  | InPool<InfeasibleResult>
  | InPool<UnknownResult>;
export type InPool<TwoSided> = Omit<TwoSided, keyof OfPool | "certificate"> &
  OfPool & {
    readonly certificate: PoolCertificate;
  };
export interface UnknownResult extends ResultBase {
  readonly status: "unknown";
  readonly stopped?: StopReason;
  readonly red: number | null;
  readonly upperBound: number | null;
  readonly matching: readonly Edge[] | null;
}
export interface Problem {
  readonly kind: "problem";
  readonly pool: boolean;
  readonly leftNames: readonly string[];
  readonly rightNames: readonly string[];
  readonly pairCount: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly rules: readonly string[];
  readonly assumed: readonly number[];
  readonly limits: readonly Limit[];
  readonly goals: readonly Goal[];
  readonly empty?: number;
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
export interface Tradeoff {
  readonly version: 2;
  readonly complete: boolean;
  readonly stopped?: StopReason;
  readonly pool: boolean;
  readonly rules: readonly string[];
  readonly assumed: readonly string[];
  readonly empty?: number;
  readonly rounded?: readonly Rounding[];
  readonly goals: readonly [string, string];
  readonly points: readonly TradeoffPoint[];
}
export interface TradeoffPoint {
  readonly values: readonly [number, number];
  readonly rule?: string;
}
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
export declare function poolFromArrays(arrays: PoolArrays): Pool;
export declare function poolFromEdges(edges: Iterable<Edge>, names?: Iterable<string>): Pool;
export declare function poolFromGraph(graph: Graph): Pool;
export declare function poolNotes(pool: Pool): string[];
export declare const problemLimits: {
  readonly rules: number;
  readonly ruleLength: number;
  readonly pairs: number;
  readonly rows: number;
  readonly terms: number;
  readonly sum: number;
};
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
export declare function counts(pool: Pool, options?: CountsOptions): Promise<PoolCounts>;
export declare function counts(
  subject: Graph | Pool,
  options?: CountsOptions,
): Promise<Counts | PoolCounts>;
export declare function counts(graph: Graph, options?: CountsOptions): Promise<Counts>;
export declare function solve(graph: Graph, k: number, options?: SolveOptions): Promise<Result>;
export declare function solve(pool: Pool, k: number, options?: SolveOptions): Promise<PoolResult>;
export declare function solve(
  subject: Graph | Pool,
  k: number,
  options?: SolveOptions,
): Promise<Result | PoolResult>;
export declare function solve(graph: Graph, k: number, options?: SolveOptions): Promise<Result>;
export type Bound =
  | number
  | ColumnReference
  | {
      readonly decimal: string;
    };
export interface ColumnReference {
  readonly column: string;
}
export interface BuiltProblem {
  readonly problem: Problem;
  readonly notes: string[];
  rowsOf(pairs: readonly ChosenPair[]): PairTable;
  positionsOf(pairs: readonly ChosenPair[]): number[];
}
export type Condition = readonly Test[];
export type Test =
  | {
      readonly column: string;
      readonly is: Comparison;
      readonly value: Value | ColumnReference;
    }
  | {
      readonly column: string;
      readonly is: "in" | "not in";
      readonly values: readonly Value[];
    };
export type Comparison = (typeof comparisons)[number];
export declare const comparisons: readonly ["=", "!=", "<", "<=", ">", ">="];
export type Value =
  | string
  | number
  | {
      readonly word: string;
    };
export interface GoalRule {
  readonly goal: "minimize" | "maximize";
  readonly total?: string;
  readonly where?: Condition;
}
export interface GraphOptions extends TableOptions {
  readonly onNote?: (note: string) => void;
}
export interface TableOptions {
  readonly tables?: readonly Table[];
  readonly pool?: boolean;
  readonly empty?: number;
}
export interface KnownColumn {
  readonly name: string;
  readonly table: string;
  readonly side?: Side | "both";
  readonly names: boolean;
  readonly numeric: boolean;
  readonly values: readonly string[];
}
export interface LimitRule {
  readonly each?: string | readonly string[];
  readonly total?: string;
  readonly exactly?: Bound;
  readonly atLeast?: Bound;
  readonly atMost?: Bound;
  readonly none?: true;
  readonly all?: true;
  readonly where?: Condition;
}
export interface ObjectOptions {
  readonly left?: string;
  readonly right?: string;
}
export type Rule = LimitRule | GoalRule;
export declare class RuleError extends InputError {
  readonly name: string;
  readonly reason: string;
  readonly rule: number | undefined;
  readonly offset: number | undefined;
  readonly line: number | undefined;
  constructor(reason: string, { text, rule, offset, line }: Place);
}
export interface Place {
  readonly text: string;
  readonly rule?: number;
  readonly offset?: number;
  readonly line?: number;
}
export interface RuleLine {
  readonly text: string;
  readonly line: number;
}
export declare function buildProblem(
  pairs: PairTable,
  rules: readonly (string | Rule)[],
  options?: TableOptions,
): BuiltProblem;
export declare function formatCondition(condition: Condition): string;
export declare function formatRule(rule: Rule): string;
export declare function graphWhere(
  pairs: PairTable,
  condition: string | Condition,
  options?: GraphOptions,
): Graph;
export declare function holdGoal(goal: string, value: number): string;
export declare function joinedTableFromObjects(objects: Iterable<object>, name?: string): Table;
export declare function knownColumns(pairs: PairTable, options?: TableOptions): KnownColumn[];
export declare function parseCondition(text: string): Condition;
export declare function parseRule(text: string): Rule;
export declare function readRules(file: string): RuleLine[];
export declare function tableFromMatrix(matrix: readonly ArrayLike<number>[]): PairTable;
export declare function tableFromObjects(
  objects: Iterable<object>,
  options?: ObjectOptions,
): PairTable;
export declare function withBounds(
  limit: string,
  bounds: {
    readonly atLeast?: number;
    readonly atMost?: number;
  },
): string;
export interface OptimizeOptions extends SearchOptions {
  readonly gap?: number;
}
export interface SearchOptions {
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: AssignProgress) => void;
  readonly loadHighs?: () => Promise<unknown>;
}
export interface TradeoffOptions extends SearchOptions {
  readonly holdGoal?: (goal: string, value: number) => string;
}
export declare function optimize(problem: Problem, options?: OptimizeOptions): Promise<Assignment>;
export declare function tradeoff(problem: Problem, options?: TradeoffOptions): Promise<Tradeoff>;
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
export interface LpOptions {
  readonly held?: readonly number[];
}
export type PoolIlpResult =
  | {
      readonly status: "optimal";
      readonly matching: readonly Edge[];
      readonly red: number;
    }
  | {
      readonly status: "infeasible";
    }
  | {
      readonly status: "unknown";
      readonly matching?: readonly Edge[];
      readonly red?: number;
    };
export interface ProblemIlpOptions {
  readonly timeLimit?: number;
  readonly gap?: number;
}
export type ProblemIlpResult = {
  readonly precise: boolean;
} & (
  | ({
      readonly status: "optimal" | "approximate";
    } & ProblemSolution)
  | ({
      readonly status: "infeasible";
    } & NoSolution$oracle)
  | ({
      readonly status: "unknown";
    } & (ProblemSolution | NoSolution$oracle))
);
export interface ProblemSolution {
  readonly selection: Int32Array;
  readonly values: readonly number[];
}
export type NoSolution$oracle = {
  readonly [Key in keyof ProblemSolution]: null;
};
export declare function enumerateBest(problem: Problem): ProblemSolution | undefined;
export declare function enumerateCounts(graph: Graph, options?: EnumerationOptions): number[];
export declare function enumerateMatchings(
  graph: Graph,
  options?: EnumerationOptions,
): Iterable<Matching>;
export declare function enumeratePoolCounts(pool: Pool, options?: EnumerationOptions): number[];
export declare function enumerateSolutions(problem: Problem): Generator<ProblemSolution>;
export declare function solveIlp(graph: Graph, k: number, options?: IlpOptions): Promise<IlpResult>;
export declare function solvePoolIlp(
  pool: Pool,
  k: number,
  options?: IlpOptions,
): Promise<PoolIlpResult>;
export declare function solveProblemIlp(
  problem: Problem,
  options?: ProblemIlpOptions,
): Promise<ProblemIlpResult>;
export declare function writeLp(problem: Problem, options?: LpOptions): Iterable<string>;
export interface Audit {
  readonly version: 1;
  readonly k: number;
  readonly red: number;
  readonly optimumRed: number;
  readonly failingConditions: readonly Condition$certificate[];
  readonly undecidedConditions: readonly Condition$certificate[];
  readonly witnesses: readonly Witness[];
  readonly construction: Construction;
  readonly targetSet: readonly Cycle[] | null;
  readonly outcome: AuditOutcome;
  readonly explanation: string;
}
export type Condition$certificate = 1 | 2 | 3 | 4 | 5;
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
      readonly step: ProofStep$certificate;
    } & WeighedCycle)
  | ({
      readonly kind: "missed-edge";
      readonly step: ProofStep$certificate;
      readonly cycle: Cycle;
    } & ForcedEdge)
  | {
      readonly kind: "stopped";
      readonly step: ProofStep$certificate;
      readonly cycle: Cycle | null;
    };
export interface TargetSum {
  readonly weights: readonly number[];
  readonly total: number;
  readonly positiveOnCPlus: number;
  readonly negativeInGraph: number;
}
export type ProofStep$certificate =
  | "c-plus-exists"
  | "c-plus-unique"
  | "observation-11"
  | "c-e-non-positive"
  | "lemma-14"
  | "lemma-19";
export interface StoppedCheck {
  readonly accepted: null;
  readonly stopped: "time-limit" | "aborted";
}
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
export interface VerifyOptions {
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly phase: string; readonly seconds: number }) => void;
}
export declare function audit(tuple: Tuple): Audit;
export declare function checkTargetSet(tuple: Tuple, cycles: readonly Cycle[]): TargetSetCheck;
export declare function verify(subject: Subject, result: unknown): Verdict;
export type Subject = Graph | Pool | Problem;
export declare function verifyAsync(
  subject: Subject,
  result: unknown,
  options?: VerifyOptions,
): Promise<Verdict | StoppedCheck>;
export interface Case {
  readonly graph: Graph;
  readonly k: number;
  readonly matching: Matching;
  readonly optimum?: Matching;
}
export interface FileOptions {
  readonly fileName?: string;
  readonly format?: Layout;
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
  readonly keepEmpty?: boolean;
  readonly padRows?: boolean;
  readonly decimal?: "point" | "comma";
  readonly split?: string;
  readonly sheet?: string;
  readonly pool?: boolean;
}
export type Layout = (typeof formats)[number];
export declare const formats: readonly [
  "edge-list",
  "grid",
  "matrix",
  "ranking",
  "preflib",
  "matrix-market",
  "json",
  "graphml",
];
export type Format = "edge-list" | "grid" | "matrix-market" | "json";
export interface ReadOptions extends FileOptions {
  readonly format?: Format;
}
export interface Reading<Kind extends Layout = Format> {
  readonly format: Kind;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  readonly delimiter?: string;
  readonly headerLine?: number;
  readonly columns?: {
    readonly left: number;
    readonly right: number;
    readonly color: number;
  };
  readonly omitted?: number;
  readonly summary: string;
  readonly notes: readonly string[];
  readonly warnings?: readonly string[];
}
export interface StoredFile {
  readonly size: number;
  read(target: Uint8Array, position: number): void;
}
export declare function openGraph(
  input: Uint8Array | string | StoredFile,
  options?: FileOptions,
): Promise<{
  graph: Graph;
  reading: Reading<Layout>;
}>;
export declare function readCase(input: Uint8Array | string): Case;
export declare function readGraph(
  input: Uint8Array | string,
  options?: FileOptions,
): {
  graph: Graph;
  reading: Reading;
};
export declare function readPairs(
  input: Uint8Array | string | StoredFile,
  options?: FileOptions,
): Promise<{
  table: PairTable;
  reading: Reading<Layout>;
}>;
export declare function readResult(input: Uint8Array | string): unknown;
export declare function readTable(
  input: Uint8Array | string,
  options?: FileOptions,
): Promise<{
  table: Table;
  reading: Reading<Layout>;
}>;
export declare function readText(input: Uint8Array | string, encoding?: string): string;
export declare function writeCase(given: Case): string;
export declare function writeGraphCsv(graph: Graph): Iterable<string>;
export declare function writeJson(value: unknown): Iterable<string>;
export declare function writeMatchingCsv(pairs: Iterable<Edge>): Iterable<string>;
export declare function writeTableCsv(table: Table): Iterable<string>;
export declare function writeWorkbook(table: Table | PairTable): Promise<Uint8Array>;
export interface AssignmentReportOptions extends ProblemOptions, VerifyOptions {
  readonly result: Assignment;
  readonly rowsOf?: (pairs: readonly ChosenPair[]) => Table;
}
export interface ProblemOptions {
  readonly problem: Problem;
  readonly title?: string;
  readonly sides?: BySide<string>;
  readonly notes?: readonly string[];
}
export interface AuditReportOptions {
  readonly tuple: Tuple;
  readonly audit: Audit;
  readonly title?: string;
}
export interface CountsReportOptions<Subject extends Graph | Pool = Graph> {
  readonly graph: Subject;
  readonly counts: Subject extends Pool ? PoolCounts : Counts;
  readonly title?: string;
}
export interface ResultReportOptions<Subject extends Graph | Pool = Graph> {
  readonly graph: Subject;
  readonly result: Subject extends Pool ? PoolResult : Result | RelaxedResult;
  readonly counts?: Subject extends Pool ? PoolCounts : Counts;
  readonly trace?: readonly TraceStep[];
  readonly title?: string;
}
export interface TradeoffReportOptions extends ProblemOptions {
  readonly tradeoff: Tradeoff;
}
export declare function assignmentReport(options: AssignmentReportOptions): Promise<string>;
export declare function auditReport(options: AuditReportOptions): string;
export declare function countsReport(options: CountsReportOptions<Graph | Pool>): string;
export declare function resultReport(options: ResultReportOptions<Graph | Pool>): string;
export declare function resultReportAsync(
  options: ResultReportOptions<Graph | Pool> & VerifyOptions,
): Promise<string>;
export declare function tradeoffReport(options: TradeoffReportOptions): string;
export declare function page(): string;
export declare function run(args: readonly string[]): Promise<number>;
export interface AssignOptions extends ProblemOptions$root, OptimizeOptions {}
export interface ProblemOptions$root extends ObjectOptions, Omit<TableOptions, "tables"> {
  readonly tables?: readonly (Iterable<object> | Table)[];
}
export type AssignResult = Assignment & {
  readonly notes: readonly string[];
  readonly positions: readonly number[];
};
export type Matrix = readonly ArrayLike<number>[];
export interface MatrixOptions
  extends OptimizeOptions,
    Pick<ProblemOptions$root, "tables" | "pool"> {
  readonly maximize?: boolean;
  readonly rules?: readonly (string | Rule)[];
}
export type MatrixResult = Assignment &
  MatrixSolution & {
    readonly notes: readonly string[];
  };
export interface MatrixSolution {
  readonly entries: readonly (readonly [row: number, column: number])[];
  readonly total: number | null;
}
export type Pairs = Iterable<object> | PairTable;
export interface TradeoffOptions$root extends ProblemOptions$root, SearchOptions {}
export declare function assign(
  pairs: Pairs,
  rules?: readonly (string | Rule)[],
  options?: AssignOptions,
): Promise<AssignResult>;
export declare function assignMatrix(costs: Matrix, options?: MatrixOptions): Promise<MatrixResult>;
export declare function buildProblem$root(
  pairs: Pairs,
  rules?: readonly (string | Rule)[],
  options?: ProblemOptions$root,
): BuiltProblem;
export declare function tradeoff$root(
  pairs: Pairs,
  rules: readonly (string | Rule)[],
  options?: TradeoffOptions$root,
): Promise<
  Tradeoff & {
    readonly notes: readonly string[];
  }
>;
export declare function verifyAssignment(
  input: Pairs | Matrix,
  result: unknown,
  options?: Omit<ProblemOptions$root, "empty">,
): Verdict;
