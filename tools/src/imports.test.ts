import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";

const LIBRARIES = [
  "core",
  "matching",
  "approx",
  "exact",
  "rules",
  "assign",
  "oracle",
  "certificate",
  "io",
  "report",
  "web",
];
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
  web: ["core", "exact", "rules", "assign", "io", "report"],
  cli: LIBRARIES,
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
    ...[...code.matchAll(statements)].map(([, type, specifier]) => ({ specifier, eager: !type })),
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

function objectionToImport(name, file, { specifier, eager }) {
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
  const objection = objectionToPackage(name, other);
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

it("the import table lists every package", () => {
  expect(readdirSync(new URL("packages", root)).sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

it("the page for contributors shows the table that is enforced", () => {
  const rows = read("docs/contributing.md").matchAll(/^\| \[(\w+)\].*\| (.+?) +\|$/gm);
  const words = { nothing: [], all: LIBRARIES };
  const shown = [...rows].map(([, name, cell]) => [name, words[cell] ?? cell.split(", ")]);
  expect(Object.fromEntries(shown)).toEqual(MAY_IMPORT);
});

describe.each(Object.keys(MAY_IMPORT))("%s", (name) => {
  it("imports only what the table allows", () => {
    const files = readdirSync(new URL(`packages/${name}/src`, root), { recursive: true })
      .map((file) => file.replaceAll("\\", "/"))
      .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !TEST_CODE.test(file))
      // A whole script in one string, whose sources are checked where they stand.
      .filter((file) => file !== "page.generated.ts");
    expect(files).toContain("index.ts");
    expect(
      files.flatMap((file) => violations(name, file, read(`packages/${name}/src/${file}`))),
    ).toEqual([]);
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
  ["core", 'await import("node:" + name);', "computed"],
])("the check fails if %s has %j", (name, source, objection) => {
  expect(violations(name, "file.ts", source)).toEqual([expect.stringContaining(objection)]);
});
