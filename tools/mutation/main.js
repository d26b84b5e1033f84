// Plants one small fault at a time in the checker, and lists those that its tests do not notice.
//
//     npm run mutate                                     all of it but the audit
//     npm run mutate -- bipartite/rules field.ts:40-60   paths within packages/certificate/src
//     npm run mutate -- bridges program/program.ts       or within packages/core/src
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Stryker } from "@stryker-mutator/core";
import { CHECKER, CORE, FOLDERS } from "./sources.js";

const OUTPUT = ".cache/mutation";

/** @param {string} path @returns {string} */
function patternOf(path) {
  const [name, ...lines] = path.split(":");
  const file = [CHECKER, CORE, "."]
    .map((root) => posix.join(root, name).replace(/\/$/, ""))
    .find((own) => existsSync(own) && FOLDERS.some((folder) => `${own}/`.startsWith(`${folder}/`)));
  if (!file) {
    console.error(`mutate: there is no ${name} in ${FOLDERS.join(", ")}`);
    process.exit(2);
  }
  return file.endsWith(".ts") ? [file, ...lines].join(":") : `${file}/**/*.ts`;
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const paths =
  process.argv.length > 2
    ? process.argv.slice(2)
    : [CHECKER, "bridges", "program/program.ts", "solution"];

const mutants = await new Stryker({
  mutate: [...paths.map(patternOf), `!${CHECKER}/audit/**`, "!**/*.{test,fixture}.ts"],
  // Most strings are messages. Emptying a compared one is the same as falsifying the comparison.
  mutator: { excludedMutations: ["StringLiteral"] },
  plugins: [import.meta.resolve("./runner.js")],
  testRunner: "in-process",
  concurrency: 1,
  logLevel: "warn",
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 20,
  testRunnerNodeArgs: ["--max-old-space-size=1024"],
  ignorePatterns: [".cache", ".turbo", "dist", "tarballs"],
  // Stryker would rewrite this file through an interface that TypeScript 7 no longer has.
  tsconfigFile: "none",
  disableTypeChecks: false,
  tempDirName: `${OUTPUT}/sandbox`,
  cleanTempDir: "always",
  reporters: ["survivors", "json", "html"],
  jsonReporter: { fileName: `${OUTPUT}/report.json` },
  htmlReporter: { fileName: `${OUTPUT}/report.html` },
}).runMutationTest();

const counts = new Map();
for (const { status } of mutants) counts.set(status, (counts.get(status) ?? 0) + 1);
console.log([...counts].map(([status, count]) => `${status}: ${count}`).join(", "));
