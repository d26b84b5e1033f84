/** Asks the compiler whether a module can stand in for a release's declarations. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Assignability overlooks a lost optional field and a slide into `any`. `Spelled` shows both. */
const PRELUDE = `
type Fits<From extends To, To> = [From, To];
type Spelled<T> = 0 extends 1 & T ? "any"
  : T extends ArrayBufferView | AbortSignal | ((...args: never) => unknown) ? "opaque"
  : T extends readonly (infer Item)[] ? { item: Spelled<Item> }
  : T extends object ? { [Key in keyof T]-?: Spelled<Exclude<T[Key], undefined>> }
  : T;
type Answer<T> = T extends (...args: never) => infer Returned ? Awaited<Returned> : T;`;

/** A program both makes values of a type and reads them, so the type must fit both ways. */
function typeChecks(name, declared) {
  const argument = name === "BySide" ? "<1>" : "";
  const [before, now] = [`Before.${declared}${argument}`, `Now.${name}${argument}`];
  return [
    [before, now],
    [now, before],
    [`Spelled<${now}>`, `Spelled<${before}>`],
  ];
}

/** `Answer` sees only the last overload, as a program's `ReturnType` does. */
function valueChecks(name, declared) {
  const [before, now] = [`typeof Before.${declared}`, `typeof Now.${name}`];
  return [
    [now, before],
    [`Spelled<Answer<${now}>>`, `Spelled<Answer<${before}>>`],
  ];
}

/**
 * For each candidate `{ types, values }` with a `path` or a `text`, the compiler's complaints by the
 * name of the export. One run of the compiler serves them all.
 */
export function complaintsAbout(declarations, candidates) {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache/release-"));
  const write = (file, text) => writeFileSync(join(folder, file), text);
  write("before.d.ts", declarations);
  const lines = candidates.map(({ path, text, types, values, declaredAs = {} }, index) => {
    if (text) write(`now${index}.d.ts`, text);
    const checks = [
      ...types.map((name) => [name, typeChecks(name, declaredAs[name] ?? name)]),
      ...values.map((name) => [name, valueChecks(name, declaredAs[name] ?? name)]),
    ];
    const code = checks.map(
      ([, pairs], line) => `export type Check${line} = [${pairs.map((pair) => `Fits<${pair}>`)}];`,
    );
    const imports = [
      'import type * as Before from "./before.js";',
      `import type * as Now from ${JSON.stringify(path ?? `./now${index}.js`)};`,
    ];
    write(`check${index}.ts`, [...code, ...imports, PRELUDE].join("\n"));
    return checks.map(([name]) => name);
  });
  const compilerOptions = {
    noEmit: true,
    declaration: false,
    rootDir: root,
    types: ["node"],
    noUnusedLocals: false,
  };
  write(
    "tsconfig.json",
    JSON.stringify({ extends: "../../tsconfig.base.json", compilerOptions, include: ["."] }),
  );
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  if (run.status !== 0 && !run.stdout) throw new Error(`tsc did not run: ${run.stderr}`);

  const complaints = candidates.map(() => ({}));
  for (const message of run.stdout.split(/^(?=\S)/m).filter(Boolean)) {
    // A fault in the source itself is for `npm run typecheck` to report.
    if (message.startsWith("../")) continue;
    const [, index, line] = message.match(/^check(\d+)\.ts\((\d+),/) ?? [];
    if (!lines[index]?.[line - 1]) throw new Error(message);
    complaints[index][lines[index][line - 1]] ??= message;
  }
  return complaints;
}
