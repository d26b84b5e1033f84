import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";

const MAY_IMPORT = {
  core: [],
  matching: ["core"],
  approx: ["core", "matching"],
  exact: ["core", "matching", "approx"],
  rules: ["core"],
  assign: ["core", "matching", "exact"],
  oracle: ["core"],
  certificate: ["core"],
  io: ["core"],
  report: ["core", "certificate"],
  engine: ["core", "matching", "approx", "exact", "rules", "assign", "certificate", "io", "report"],
  web: ["engine", "report", "and types"],
  // Beside engine, report and oracle, what `audit` and `page` need.
  cli: ["core", "certificate", "io", "engine", "report", "oracle", "web"],
};
const SCOPE = "@exact-matching/";
const TEST_CODE = /\.(test|fixture)\.ts$/;

const root = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const manifestOf = (name) => JSON.parse(read(`packages/${name}/package.json`));

/** Types count too: they tie the published declarations of two packages together. */
function importsOf(source) {
  const code = source.replace(/^\s*\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
  const statements =
    /^\s*(?:import\s*|(?:import|export)\b(\s+type\b)?[^;"'=(]*?\bfrom\s*)["'](.+?)["']/gm;
  const calls = /\b(?:import|require)\(\s*(?:["']([^"']+)["']\s*[,)])?/g;
  return [
    ...[...code.matchAll(statements)].map(([, type, specifier]) => ({
      specifier,
      eager: !type,
      type,
    })),
    ...[...code.matchAll(calls)].map(([, specifier]) => ({ specifier, eager: false })),
  ];
}

/** Why package `name` may not use the package `other`, if it may not. */
function objectionToPackage(name, other) {
  if (other === "glpk.js" && name !== "oracle") return "only oracle may use glpk.js";
  if (other.startsWith(SCOPE) && !MAY_IMPORT[name].includes(other.slice(SCOPE.length))) {
    return `${name} may not import ${other}`;
  }
}

function objectionToImport(name, file, { specifier, eager, type }) {
  if (specifier === undefined) return "a computed import cannot be checked";
  if (isBuiltin(specifier)) return name === "cli" ? undefined : "only cli may use Node's modules";
  if (specifier.startsWith(".")) {
    const target = posix.join("src", posix.dirname(file), specifier);
    if (TEST_CODE.test(target)) return "source may not import test code";
    return target.startsWith("src/") || target === "package.json"
      ? undefined
      : "leaves the package";
  }
  const [other] = specifier.match(/^(@[^/]+\/)?[^/]+/);
  const isFreeType = type && other.startsWith(SCOPE) && MAY_IMPORT[name].includes("and types");
  const objection = isFreeType ? undefined : objectionToPackage(name, other);
  if (objection) return objection;
  if (other === "glpk.js" && eager) return "glpk.js must be loaded on demand";
  // The command and the page are published as bundles, which hold their development dependencies.
  const { dependencies, devDependencies } = manifestOf(name);
  if (!(other in { ...dependencies, ...(["cli", "web"].includes(name) && devDependencies) })) {
    return `${other} is not a dependency`;
  }
}

function violations(name, file, source) {
  return importsOf(source).flatMap((found) => {
    const objection = objectionToImport(name, file, found);
    return objection ? [`${name}/src/${file}: ${found.specifier}: ${objection}`] : [];
  });
}

function sourcesOf(name) {
  return (
    readdirSync(new URL(`packages/${name}/src`, root), { recursive: true })
      .map((file) => file.replaceAll("\\", "/"))
      .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !TEST_CODE.test(file))
      // A whole script in one string, whose sources are checked where they stand.
      .filter((file) => file !== "page.generated.ts")
      .map((file) => [file, read(`packages/${name}/src/${file}`)])
  );
}

/** The folders that import themselves by way of their siblings. A folder counts with all inside it. */
function foldersInCircles(sources) {
  const reach = new Map();
  for (const [file, source] of sources) {
    for (const { specifier } of importsOf(source).filter((found) => found.specifier?.[0] === ".")) {
      const paths = [file, posix.join(posix.dirname(file), specifier)];
      const [from, to] = paths.map((path) => path.split("/").slice(0, -1));
      const fork = from.findIndex((folder, depth) => folder !== to[depth]);
      if (fork < 0 || fork >= to.length) continue;
      const [one, other] = [from, to].map((path) => path.slice(0, fork + 1).join("/"));
      reach.set(one, (reach.get(one) ?? new Set()).add(other));
    }
  }
  for (const reached of reach.values()) {
    for (const folder of reached) for (const next of reach.get(folder) ?? []) reached.add(next);
  }
  return [...reach.keys()].filter((folder) => reach.get(folder).has(folder)).sort();
}

it("the import table lists every package", () => {
  expect(readdirSync(new URL("packages", root)).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

it("the page for contributors shows the table that is enforced", () => {
  const rows = read("docs/contributing.md").matchAll(/^\| \[(\w+)\].*\| (.+?) +\|$/gm);
  const words = { nothing: [] };
  const shown = [...rows].map(([, name, cell]) => [name, words[cell] ?? cell.split(", ")]);
  expect(Object.fromEntries(shown)).toEqual(MAY_IMPORT);
});

describe.each(Object.keys(MAY_IMPORT))("%s", (name) => {
  it("imports only what the table allows", () => {
    const sources = sourcesOf(name);
    expect(sources.map(([file]) => file)).toContain("index.ts");
    expect(sources.flatMap(([file, source]) => violations(name, file, source))).toEqual([]);
  });

  it("has no circle of imports between its folders", () => {
    expect(foldersInCircles(sourcesOf(name))).toEqual([]);
  });

  it("depends only on what the table allows", () => {
    const { dependencies, peerDependencies, optionalDependencies } = manifestOf(name);
    const others = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(others.flatMap((other) => objectionToPackage(name, other) ?? [])).toEqual([]);
  });
});

it.each([
  ["certificate", 'import { solve } from "@exact-matching/exact";', "may not import"],
  [
    "certificate",
    'import type { Fold } from "@exact-matching/matching/internal/blocks";',
    "may not import",
  ],
  ["core", 'export {\n  a,\n  b,\n} from "@exact-matching/io";', "may not import"],
  ["core", 'export * as io from "@exact-matching/io";', "may not import"],
  ["exact", 'const oracle = await import("@exact-matching/oracle");', "may not import"],
  ["io", 'import { readFileSync } from "node:fs";', "Node's modules"],
  ["io", 'import "fs";', "Node's modules"],
  ["exact", 'const threads = require("worker_threads");', "Node's modules"],
  ["cli", 'await import("glpk.js/node");', "only oracle"],
  ["oracle", 'import load from "glpk.js/node";', "on demand"],
  ["report", 'import { solve } from "../../exact/src/index.ts";', "leaves the package"],
  ["core", 'import { graphs } from "./graph.fixture.ts";', "test code"],
  ["core", 'import fc from "fast-check";', "not a dependency"],
  ["web", 'import { readPairs } from "@exact-matching/io";', "may not import"],
  ["cli", 'import { optimize } from "@exact-matching/assign";', "may not import"],
  ["core", 'await import("node:" + name);', "computed"],
])("the check fails if %s has %j", (name, source, objection) => {
  expect(violations(name, "file.ts", source)).toEqual([expect.stringContaining(objection)]);
});

/** The packages that are loaded before a file's first line runs. */
function packagesUnder(entry) {
  const files = new Set([entry]);
  for (const file of files) {
    for (const { specifier } of importsOf(read(file)).filter(({ eager }) => eager)) {
      const [, name, part = "index"] = /^@exact-matching\/(\w+)(?:\/(.+))?/.exec(specifier) ?? [];
      if (name) files.add(`packages/${name}/src/${part}.ts`);
      else if (/^\..*(?<!generated)\.ts$/.test(specifier))
        files.add(posix.join(file, "..", specifier));
    }
  }
  return [...new Set([...files].map((file) => file.split("/")[1]))].sort();
}

it("solve, counts and verify start without the rules, the reports or the solver of assign", () => {
  for (const entry of ["exmatch", "commands/solve", "commands/counts", "commands/verify"]) {
    const loaded = packagesUnder(`packages/cli/src/${entry}.ts`);
    expect(loaded.filter((name) => ["assign", "rules", "report"].includes(name))).toEqual([]);
  }
  expect(packagesUnder("packages/cli/src/commands/assign.ts")).toContain("assign");
});

it("the check finds a circle of folders at any depth, and only that", () => {
  const sources = [
    ["a/x/one.ts", 'import "../y/two.ts"; \nimport "../../b/three.ts";'],
    ["a/y/two.ts", 'import type { One } from "../x/one.ts";'],
    ["b/three.ts", 'await import("../c/four.ts");'],
    ["c/four.ts", 'import "../top.ts";'],
  ];
  expect(foldersInCircles(sources)).toEqual(["a/x", "a/y"]);
  expect(foldersInCircles([...sources, ["c/five.ts", 'import "../a/y/two.ts";']])).toHaveLength(5);
});
