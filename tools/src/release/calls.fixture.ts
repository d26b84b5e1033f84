/**
 * A call of every function of release 0.1.0, with every option. The graphs leave no choice between
 * equally good matchings, so the answers are fixed. Each use gets arguments of its own.
 */
import { readFileSync } from "node:fs";
import { audit } from "@exact-matching/certificate";
import { graphFromEdges } from "@exact-matching/core";
import { counts, solve } from "@exact-matching/exact";
import { readCase } from "@exact-matching/io";

/** "a=x b-y" is a red edge from a to x and a blue edge from b to y. */
export function edges(text) {
  return text.split(" ").map((word) => {
    const [left, right] = word.split(/[=-]/);
    return { left, right, color: word.includes("=") ? "red" : "blue" };
  });
}

/** A ring that is all blue or all red, a pair apart, and an edge that no perfect matching has. */
const ring = () => graphFromEdges(edges("a-x a=y b-y b=z c-z c=x d-w a-w"));
const crowded = () => graphFromEdges(edges("a=x b-x"), { right: ["y"] });
const lopsided = () => graphFromEdges(edges("a-x a=y b-z c=z"), { left: ["d"] });
const blue = () => Int32Array.of(0, 2, 4, 6);
const red = () => Int32Array.of(1, 3, 5, 6);
const cycle = () => [0, 5, 4, 3, 2, 1];
const run = () => ({
  cover: "perfect",
  timeLimit: 600,
  signal: new AbortController().signal,
  onProgress() {},
});

const caseFile = readFileSync(
  new URL("../../../packages/cli/saved/0.1.0/case.json", import.meta.url),
);
const ARRAYS = { leftCount: 1, rightCount: 2, left: [0, 0], right: [1, 0], red: [true, 0] };
const MATRIX = "%%MatrixMarket matrix coordinate real general\n2 2 3\n1 1 1\n1 2 0\n2 2 -1\n";
const NODE_LINK = JSON.stringify({
  nodes: [
    { id: "a", part: 0 },
    { id: "x", part: 1 },
  ],
  links: [{ source: "x", target: "a", color: "red" }],
});
const COLUMNS = {
  left: "who",
  right: "2",
  color: "bid",
  red: ["yes"],
  blue: ["maybe"],
  skip: ["no"],
};

/** By package, then by "function" or "function, case": what makes the arguments. */
export const CALLS = {
  core: {
    graphFromEdges: () => [new Set(edges("a=x a-x")), { left: ["b"], right: new Set(["y"]) }],
    graphFromArrays: () => [
      structuredClone({ ...ARRAYS, leftNames: ["a"], rightNames: ["x", "y"] }),
    ],
    "graphFromArrays, unnamed": () => [{ ...structuredClone(ARRAYS), left: new Int32Array(2) }],
    edgeAt: () => [ring(), 1],
    matchingFromEdges: () => [ring(), new Set([5, 1])],
    matchedEdges: () => [Int32Array.of(1, -1, 5)],
    namedPairs: () => [ring(), Int32Array.of(1, -1, 5, -1)],
    redCount: () => [ring(), red()],
    orient: () => [ring(), blue()],
    weigh: () => [ring(), blue(), cycle()],
    isAlternatingCycle: () => [ring(), blue(), cycle()],
    flipCycle: () => [ring(), blue(), cycle()],
    symmetricDifference: () => [ring(), blue(), red()],
  },
  matching: {
    maximumMatching: () => [graphFromEdges(edges("a-x b=x b-y"))],
    "maximumMatching, not perfect": () => [
      graphFromEdges(edges("a-x"), { left: ["b"], right: ["y"] }),
    ],
    fewestRed: () => [ring()],
    "fewestRed, none": () => [crowded()],
    mostRed: () => [ring()],
    fewestRedThrough: () => [ring(), 1],
    "fewestRedThrough, useless": () => [ring(), 7],
    blocks: () => [ring(), blue()],
    removeUselessEdges: () => [ring(), blue()],
  },
  approx: {
    algorithm1: () => [ring(), 3],
    "algorithm1, bottom": () => [ring(), 2],
    "algorithm1, none": () => [crowded(), 1],
    approximate: () => [ring(), 4, { ...run(), exact: false, forcedEdges: 2, onStep() {} }],
    "approximate, Theorem 1": () => [ring(), 2],
    twoSided: () => [ring(), 2, run()],
    almostPerfect: () => [ring(), 3, run()],
    positiveCycle: () => [ring(), blue(), 3],
  },
  exact: {
    solve: () => [ring(), 2, { ...run(), seed: 7 }],
    "solve, exact": () => [ring(), 2, { exact: true }],
    "solve, none": () => [crowded(), 1],
    "solve, maximum": () => [lopsided(), 3, { cover: "maximum" }],
    "solve, a clone": () => [structuredClone(ring()), 3],
    "solve, aborted": () => [ring(), 2, { signal: AbortSignal.abort() }],
    counts: () => [ring(), { ...run(), seed: 7 }],
    "counts, none": () => [crowded()],
  },
  oracle: {
    enumerateCounts: () => [lopsided(), { cover: "maximum" }],
    enumerateMatchings: () => [graphFromEdges(edges("a-x b=x b-y")), { cover: "perfect" }],
    solveIlp: () => [ring(), 3, { exact: true, cover: "perfect", timeLimit: 600 }],
    "solveIlp, none": () => [crowded(), 1],
  },
  certificate: {
    verify: async () => [ring(), await solve(ring(), 2)],
    "verify, rejected": async () => [ring(), { ...(await solve(ring(), 2)), k: 3 }],
    audit: () => [readCase(caseFile)],
    checkTargetSet: () => [{ graph: ring(), k: 3, matching: blue(), optimum: red() }, [cycle()]],
  },
  io: {
    readGraph: () => [
      Buffer.from("who;what;bid\nRené;x;yes\nBen;x;maybe\nBen;y;no\n", "latin1"),
      {
        ...structuredClone(COLUMNS),
        fileName: "bids.csv",
        format: "edge-list",
        encoding: "windows-1252",
        delimiter: ";",
        header: true,
      },
    ],
    "readGraph, grid": () => [",x,y\na,red,blue\nb,blue\n", { format: "grid", padRows: true }],
    "readGraph, matrix": () => [MATRIX, { format: "matrix-market", keepZeros: true }],
    "readGraph, JSON": () => [NODE_LINK, { format: "json", side: "part" }],
    readResult: () => ['{ "version": 1 }'],
    readCase: () => [caseFile.toString()],
    writeCase: () => [{ graph: ring(), k: 3, matching: blue(), optimum: red() }],
    writeGraphCsv: () => [ring()],
    writeMatchingCsv: () => [edges("a=x b-y")],
    writeJson: () => [{ pairs: edges("a=x") }],
  },
  report: {
    resultReport: async () => [
      {
        graph: ring(),
        result: await solve(ring(), 2),
        counts: await counts(ring()),
        trace: [],
        title: "Ring",
      },
    ],
    countsReport: async () => [{ graph: ring(), counts: await counts(ring()), title: "Ring" }],
    auditReport: () => [
      { tuple: readCase(caseFile), audit: audit(readCase(caseFile)), title: "Case" },
    ],
  },
};

export function listCalls(byPackage) {
  return Object.entries(byPackage).flatMap(([entry, cases]) =>
    Object.entries(cases).map(([label, makeArguments]) => ({
      entry,
      label,
      name: label.split(",")[0],
      makeArguments,
    })),
  );
}

export const calls = listCalls(CALLS);

/** Waits for a promise, and lists what a lazy answer holds. */
export async function settle(returned) {
  const value = await returned;
  return value?.[Symbol.iterator] && value.length === undefined ? [...value] : value;
}
