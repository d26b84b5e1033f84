/**
 * A call of every function that release f956036 added, with every option. Each problem has one best
 * answer and one minimal conflict, so the answers are fixed. Each use gets arguments of its own.
 */
import { readFileSync } from "node:fs";
import { optimize } from "@exact-matching/assign";
import { poolFromEdges } from "@exact-matching/core";
import { counts, solve } from "@exact-matching/exact";
import { readGraph } from "@exact-matching/io";
import {
  buildProblem,
  holdGoal,
  joinedTableFromObjects,
  tableFromObjects,
} from "@exact-matching/rules";
import { edges, listCalls } from "../calls.fixture.ts";
import { LAYOUTS, SAVED_FOLDER } from "./commands.fixture.ts";

const saved = (file) => readFileSync(new URL(file, SAVED_FOLDER));
const savedResult = (name) => JSON.parse(saved(`${name}.result.json`).toString());

/** Two triangles and a bridge, which leave one perfect matching. */
const pool = () => poolFromEdges(edges("a=b b-c c-a c=d d-e e-f f=d"));
const star = () => poolFromEdges(edges("a=b a-c a-d"));

const rows = () => [
  { student: "Ana", project: "Maps", rank: 1, cost: 8.5 },
  { student: "Ana", project: "Tides", rank: 2, cost: 1 },
  { student: "Ben", project: "Maps", rank: 1, cost: 16 },
  { student: "Ben", project: "Tides", rank: 9, cost: null },
  { student: "Cy", project: "Maps", rank: 1, cost: 4 },
  { student: "Cy", project: "Tides", rank: 5, cost: 2 },
];
const places = () => [
  { project: "Maps", places: 2 },
  { project: "Tides", places: 2 },
];
const friends = () => [
  { left: "a", right: "b", cost: 1 },
  { left: "c", right: "b", cost: 2 },
  { left: "c", right: "d", cost: 8 },
  { left: "a", right: "d", cost: 4 },
];
const LIMITS = ["each student: exactly 1", "each project: at most places"];
const rules = () => [...LIMITS, { goal: "minimize", total: "rank" }];
const twoGoals = () => [...rules(), "minimize total cost"];
const typedRule = () => ({
  each: ["student", "Job title"],
  total: "cost",
  atLeast: { decimal: "0.10" },
  atMost: { column: "places" },
  where: [
    { column: "rank", is: "<=", value: 2 },
    { column: "left", is: "!=", value: { column: "right" } },
    { column: "project", is: "not in", values: ["Maps", { word: "Tides" }, 3] },
  ],
});

const table = () => tableFromObjects(rows());
const tableOptions = () => ({ tables: [joinedTableFromObjects(places())], pool: false, empty: 0 });
const objectOptions = () => ({
  left: "student",
  right: "project",
  tables: [places()],
  pool: false,
});
const built = (given = rules()) => buildProblem(table(), given, tableOptions());
const problem = (given = rules()) => built(given).problem;
const watch = () => ({ timeLimit: 600, signal: new AbortController().signal, onProgress() {} });
const search = () => ({ ...watch(), loadHighs: async () => (await import("highs")).default() });
const matrix = () => [[4, 1, Infinity], Float64Array.of(2, 0.5, 5)];
const storedFile = (bytes) => ({
  size: bytes.length,
  read: (target, position) => target.set(bytes.subarray(position, position + target.length)),
});

export const calls = listCalls({
  core: {
    poolFromEdges: () => [new Set(edges("a=b b-c c-c")), new Set(["d"])],
    poolFromArrays: () => [
      {
        vertexCount: 3,
        left: [0, 2],
        right: Int32Array.of(1, 1),
        red: [true, 0],
        names: ["a", "b", "c"],
      },
    ],
    poolFromGraph: () => [readGraph("left,right,color\na,b,red\nb,c,blue\n", { pool: true }).graph],
    poolNotes: () => [poolFromEdges(edges("a=b c-c"))],
  },
  exact: {
    "solve, a pool": () => [pool(), 2, { cover: "perfect", seed: 1 }],
    "solve, a pool with none": () => [star(), 1],
    "solve, a pool in part": () => [star(), 1, { cover: "maximum" }],
    "counts, a pool": () => [pool()],
  },
  rules: {
    parseRule: () => ['each a, [b c]: total d 0.10 to e where f not in (1, g, "h") and i != [j]'],
    parseCondition: () => ["rank >= 2 and left = Ana"],
    formatRule: () => [typedRule()],
    formatCondition: () => [typedRule().where],
    holdGoal: () => ["maximize total cost where rank > 1", 2.5],
    withBounds: () => ["each project: 1 to 2 where rank > 1", { atLeast: 0, atMost: 3 }],
    readRules: () => [saved("notepad.rules").toString()],
    tableFromObjects: () => [new Set(rows()), { left: "project", right: "student" }],
    tableFromMatrix: () => [matrix()],
    joinedTableFromObjects: () => [places(), "places"],
    knownColumns: () => [table(), tableOptions()],
    graphWhere: () => [table(), "cost > places", { ...tableOptions(), onNote() {} }],
    buildProblem: () => [table(), twoGoals(), tableOptions()],
    "buildProblem, a pool": () => [
      tableFromObjects(friends()),
      ["minimize total cost"],
      { pool: true },
    ],
  },
  assign: {
    optimize: () => [problem(), { ...search(), gap: 0 }],
    "optimize, none": () => [
      problem(["each student: exactly 1", "at most 2"].concat("each project: 0 to 9")),
    ],
    tradeoff: () => [problem(twoGoals()), { ...search(), holdGoal }],
  },
  oracle: {
    enumeratePoolCounts: () => [star(), { cover: "maximum" }],
    solvePoolIlp: () => [pool(), 2, { exact: false, cover: "perfect", timeLimit: 600 }],
    enumerateBest: () => [problem()],
    enumerateSolutions: () => [problem([...rules(), "total rank at most 4"])],
    solveProblemIlp: () => [problem(), { timeLimit: 600, gap: 0 }],
    writeLp: () => [problem(twoGoals()), { held: [4] }],
  },
  certificate: {
    "verify, a pool": async () => [pool(), await solve(pool(), 2)],
    "verify, a problem": async () => [problem(), await optimize(problem())],
    "verify, another problem": async () => [problem(twoGoals()), await optimize(problem())],
    verifyAsync: async () => [problem(), await optimize(problem()), watch()],
    "verifyAsync, aborted": async () => [
      problem(),
      await optimize(problem()),
      { signal: AbortSignal.abort() },
    ],
  },
  io: {
    ...Object.fromEntries(
      LAYOUTS.map(([file, options]) => [
        `readPairs, ${file}`,
        () => [saved(file), { fileName: file, ...structuredClone(options) }],
      ]),
    ),
    "readPairs, stored": () => [storedFile(saved("choices.csv"))],
    readTable: () => [saved("book.xlsx"), { sheet: "Places" }],
    readText: () => [Buffer.from("René", "latin1"), "windows-1252"],
    openGraph: () => [saved("network.graphml"), { color: "kind", red: ["late"], blue: ["early"] }],
    "openGraph, a matrix": () => [saved("signs.mtx"), { keepZeros: true, keepEmpty: true }],
    writeTableCsv: () => [table()],
    writeWorkbook: () => [table()],
  },
  report: {
    assignmentReport: async () => [
      {
        ...watch(),
        problem: problem(),
        result: await optimize(problem()),
        rowsOf: built().rowsOf,
        title: "Projects",
        sides: { left: "student", right: "project" },
        notes: ["A note."],
      },
    ],
    tradeoffReport: () => [{ problem: problem(twoGoals()), tradeoff: savedResult("curve") }],
    "resultReport, a pool": async () => [
      { graph: pool(), result: await solve(pool(), 2), counts: await counts(pool()) },
    ],
    resultReportAsync: async () => [{ ...watch(), graph: pool(), result: await solve(pool(), 2) }],
    "countsReport, a pool": async () => [{ graph: pool(), counts: await counts(pool()) }],
  },
  web: { page: () => [] },
  root: {
    assign: () => [rows(), twoGoals(), { ...objectOptions(), ...search(), empty: 0, gap: 0 }],
    "assign, a table": () => [table(), rules(), tableOptions()],
    "assign, a pool": () => [new Set(friends()), ["minimize total cost"], { pool: true }],
    "assign, no rules": () => [friends().slice(0, 1)],
    assignMatrix: () => [matrix(), { ...search(), gap: 0 }],
    "assignMatrix, with rules": () => [
      matrix(),
      {
        maximize: true,
        pool: false,
        tables: [[{ right: 2, shut: 1 }]],
        rules: ["none where shut = 1"],
      },
    ],
    "tradeoff, of objects": () => [
      rows(),
      twoGoals(),
      { ...objectOptions(), ...search(), empty: 0 },
    ],
    "buildProblem, of objects": () => [rows(), rules(), objectOptions()],
    verifyAssignment: async () => [rows(), await optimize(problem()), objectOptions()],
    "verifyAssignment, other rows": async () => [
      rows().slice(0, 4),
      await optimize(problem()),
      objectOptions(),
    ],
  },
});
