/** Runs the built command as a user would, in a folder of its own that starts with the examples. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";

export const command = inject("command");

export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "exmatch-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(fileURLToPath(new URL("../../../examples", import.meta.url)), folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  // A hang ends as a failed test, since a run that was killed has no exit code.
  function spawn(program, args, options) {
    const limits = { timeout: 100_000, killSignal: "SIGKILL", maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd: folder,
      env: { PATH: process.env.PATH },
      encoding: "utf8",
      ...limits,
      ...options,
    });
    return { status, stdout, stderr };
  }

  return {
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    list: () => readdirSync(folder).sort(),
    /** `preload` is code that runs in the command's process before it. */
    exmatch(args, { preload, ...options } = {}) {
      const hook = preload ? [`--import=data:text/javascript,${encodeURIComponent(preload)}`] : [];
      const list = Array.isArray(args) ? args : words(args);
      return spawn(process.execPath, [...hook, command, ...list], options);
    },
    /** Runs a copy of the command, which finds neither glpk.js nor highs. */
    withoutDependencies(args) {
      cpSync(dirname(command), join(folder, "copy"), { recursive: true });
      writeFileSync(join(folder, "copy/package.json"), '{ "type": "module" }');
      return spawn(process.execPath, ["copy/exmatch.js", ...words(args)]);
    },
    shell: (line) =>
      spawn("sh", ["-c", `exmatch() { "${process.execPath}" "${command}" "$@"; }; ${line}`]),
  };
}

/** Splits at spaces, except within double quotes. */
function words(line) {
  return [...line.matchAll(/"([^"]*)"|[^ ]+/g)].map(([word, quoted]) => quoted ?? word);
}

/** The example of student projects, as the arguments of `assign` and of `verify`. */
export const TABLES = "--table projects/projects.csv --table projects/supervisors.csv";
export const PROJECTS = `projects/choices.csv ${TABLES} --rules projects/rules.txt`;

export function csv(rows) {
  return `left,right,color\n${rows.map((row) => `${row.join(",")}\n`).join("")}`;
}

/** Tilings of a square board, with the horizontal dominoes red. Their number is always even. */
export function dominoes(size) {
  const rows = [];
  for (let cell = 0; cell < size * size; cell++) {
    const [x, y] = [cell % size, Math.floor(cell / size)];
    const ends = (other) => ((x + y) % 2 ? [other, cell] : [cell, other]);
    if (x + 1 < size) rows.push([...ends(cell + 1), "red"]);
    if (y + 1 < size) rows.push([...ends(cell + size), "blue"]);
  }
  return rows;
}

/** A cycle with two perfect matchings: one all blue, one all red. */
export function ring(size, name = "") {
  return Array.from({ length: size }, (_, at) => [
    [`${name}a${at}`, `${name}b${at}`, "blue"],
    [`${name}a${at}`, `${name}b${(at + 1) % size}`, "red"],
  ]).flat();
}
