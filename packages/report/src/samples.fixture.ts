/** Graphs, tuples and pages that the tests share, here and in the browser. */
import { almostPerfect, approximate, twoSided } from "@exact-matching/approx";
import { optimize, tradeoff } from "@exact-matching/assign";
import { audit } from "@exact-matching/certificate";
import {
  graphFromArrays,
  graphFromEdges,
  matchingFromEdges,
  poolFromArrays,
  poolFromGraph,
} from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { counts, solve } from "@exact-matching/exact";
import {
  buildProblem,
  holdGoal,
  joinedTableFromObjects,
  tableFromObjects,
} from "@exact-matching/rules";
import {
  assignmentReport,
  auditReport,
  countsReport,
  resultReport,
  tradeoffReport,
} from "./index.ts";

/** "a x red, b y blue" */
export function graphOf(text, vertices = {}) {
  const edges = text.split(/,\s*/).map((edge) => edge.split(" "));
  return graphFromEdges(
    edges.map(([left, right, color]) => ({ left, right, color })),
    vertices,
  );
}

/** Disjoint cycles, each matched all red or all blue: the red counts are the sums of `sizes`. */
export function rings(...sizes) {
  const edges = sizes.flatMap((size, ring) =>
    Array.from({ length: size }, (_, at) => [
      { left: `a${ring}.${at}`, right: `b${ring}.${at}`, color: "blue" },
      { left: `a${ring}.${at}`, right: `b${ring}.${(at + 1) % size}`, color: "red" },
    ]).flat(),
  );
  return graphFromEdges(edges);
}

/** a, b and c have only x and y. */
export const crowded = graphOf("a x red, b x blue, b y red, c y blue, d y red, d z blue, d w red");

/** A pool of three triangles around a hub. */
export const windmill = poolFromGraph(
  graphOf(
    ["a", "b", "c"]
      .map((t) => `${t}1 ${t}2 red, ${t}2 ${t}3 blue, ${t}3 ${t}1 blue, hub ${t}1 red`)
      .join(),
  ),
);

export function randomGraph(random, most) {
  const [leftCount, rightCount] = [1 + random(most), 1 + random(most)];
  const length = random(2 * (leftCount + rightCount));
  const ends = (bound) => Array.from({ length }, () => random(bound));
  return graphFromArrays({
    leftCount,
    rightCount,
    left: ends(leftCount),
    right: ends(rightCount),
    red: ends(2),
  });
}

/**
 * M* gains `size` red edges along one cycle. With "bypasses", a blue path leads past each of them,
 * and with "loops", a path through a red edge of M leads back over each.
 */
export function tupleOf(shape, size) {
  const edges = [];
  const add = (left, right, color) => edges.push({ left, right: `${right}'`, color }) - 1;
  const [matching, optimum] = [[], []];
  for (let at = 0; at < size; at++) {
    const [u, v, y] = [`u${at}`, `v${at}`, `y${at}`];
    matching.push(add(u, u, shape === "bypasses" && at === 0 ? "red" : "blue"), add(v, v, "blue"));
    optimum.push(add(u, v, "red"), add(v, `u${(at + 1) % size}`, "blue"));
    if (shape === "plain") continue;
    const shared = add(y, y, shape === "loops" ? "red" : "blue");
    matching.push(shared);
    optimum.push(shared);
    const [from, to] = shape === "loops" ? [v, u] : [u, v];
    add(from, y, "blue");
    add(y, to, "blue");
  }
  const graph = graphFromEdges(edges);
  return {
    graph,
    k: shape === "loops" ? 2 * size : size,
    matching: matchingFromEdges(graph, matching),
    optimum: matchingFromEdges(graph, optimum),
  };
}

export const COURSE_RULES = [
  "each project: at most places",
  "total hours at most 10.5",
  "minimize total rank",
];
export const TWO_GOALS = [
  "each project: at most places",
  "minimize total rank",
  "maximize total hours",
];

/** Four students for three places. `names` are the students and then the two projects. */
export function course(rules, options = {}, names = ["Ana", "Ben", "Cy", "Dev", "Bees", "Ice"]) {
  const [bees, ice] = names.slice(4);
  const pairs = names.slice(0, 4).flatMap((student, at) => [
    { student, project: bees, rank: [1, 1, 3, 4][at], hours: [1.5, 1.5, 4, 2][at] },
    { student, project: ice, rank: [3, 4, 2, 6][at], hours: [2, 5, 1.5, 9][at] },
  ]);
  const places = [
    { project: bees, places: 2 },
    { project: ice, places: 1 },
  ];
  const tables = [joinedTableFromObjects(places, "projects")];
  return buildProblem(tableFromObjects(pairs), rules, { tables, ...options });
}

export const HOSTILE_NAMES = [
  '<img src="x" class="injected">',
  '"><script class="injected">document.title = 1</script>',
  '</title></svg></style><b class="injected">',
  "' onmouseover='x' \" onclick=\"x",
  "&amp; <!-- ]]>",
  "W".repeat(5000),
  "שלום עולם",
  "\u202egnp.exe\u0000\u001b[2J\r\n",
  `Z${"\u0351\u036b".repeat(60)}`,
];

export function withHostileNames(graph) {
  const rename = (names) =>
    names.map((_, at) => `${HOSTILE_NAMES[at % HOSTILE_NAMES.length]}${at}`);
  if (graph.kind === "pool") return poolFromArrays({ ...graph, names: rename(graph.names) });
  return graphFromArrays({
    ...graph,
    leftNames: rename(graph.leftNames),
    rightNames: rename(graph.rightNames),
  });
}

/** A page of every kind, as functions of a change to the graph and a title. */
export const PAGES = {
  optimal: solved(rings(2, 3, 4), 8),
  "optimal, in blocks": solved(rings(3, 5, 8, 13, 21, 34, 55, 89, 144, 233), 300),
  "k far out of range": solved(rings(30, 31), Number.MAX_SAFE_INTEGER),
  "no such count": solved(rings(2, 3, 4), 1, { exact: true }),
  "no cover": solved(crowded, 1),
  "maximum cover": solved(crowded, 1, { cover: "maximum" }),
  "two-sided": solved(rings(2, 3, 4), 5, {}, twoSided),
  "almost-perfect": solved(rings(4, 5), 2, {}, almostPerfect),
  async climb(change, title) {
    const [graph, trace] = [change(rings(2, 3, 4, 20)), []];
    const result = await approximate(graph, 21, { onStep: (step) => trace.push(step) });
    return resultReport({ graph, result, trace, title });
  },
  async rejected(change, title) {
    const graph = change(rings(9));
    const result = await solve(graph, 0);
    const matching = result.matching.map((pair) => ({ ...pair, color: "red" }));
    return resultReport({ graph, result: { ...result, matching }, title });
  },
  counts: countsOf(rings(1, 2, 4, 8, 16, 32, 64, 129, 256, 512, 1024)),
  "counts, no cover": countsOf(crowded),
  pool: solved(windmill, 2, { cover: "maximum" }),
  "pool, no cover": solved(windmill, 2),
  "pool's counts, no cover": countsOf(windmill),
  assignment: assigned(COURSE_RULES),
  conflict: assigned(["each student: exactly 1", ...COURSE_RULES]),
  async "trade-off"(_, title) {
    const { problem } = course(TWO_GOALS);
    return tradeoffReport({ problem, tradeoff: await tradeoff(problem, { holdGoal }), title });
  },
  "missed edge": audited("plain", 9),
  "missed cycle": audited("bypasses", 9),
  "target set": audited("loops", 6),
  "long target set": audited("loops", 100),
};

function solved(original, k, options = {}, solver = solve) {
  return async (change, title) => {
    const graph = change(original);
    return resultReport({ graph, result: await solver(graph, k, options), title });
  };
}

function assigned(rules) {
  return async (change, title) => {
    const names = change(rings(6)).leftNames;
    const built = course(rules, {}, names);
    const sides = { left: names[0], right: names[1] };
    return assignmentReport({
      ...built,
      result: await optimize(built.problem),
      title,
      sides,
      notes: names.map((name) => `Skipped ${quote(name)}`),
    });
  };
}

function countsOf(original) {
  return async (change, title) => {
    const graph = change(original);
    return countsReport({ graph, counts: await counts(graph), title });
  };
}

function audited(shape, size) {
  return async (change, title) => {
    const original = tupleOf(shape, size);
    const tuple = { ...original, graph: change(original.graph) };
    return auditReport({ tuple, audit: audit(tuple), title });
  };
}

/** What a reader sees. */
export function textOf(page) {
  return String(page)
    .replace(/<head>.*<\/head>|<[^>]*>/gs, "")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");
}

/** The state of each count that has a cell. */
export function cellsOf(page) {
  const cells = String(page).matchAll(/<title>(\d+): (reachable|undecided|ruled out)</g);
  return new Map([...cells].map(([, count, state]) => [Number(count), state]));
}
