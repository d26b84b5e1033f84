/** tools/setup.js, in a copy whose `npx` and `turbo` only note that they were called. */
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

function checkout() {
  const folder = mkdtempSync(join(tmpdir(), "exmatch-setup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of ["tools/setup.js", "package.json", "pnpm-lock.yaml"])
    cpSync(join(root, file), join(folder, file));
  for (const name of [".bin", ".pnpm"])
    mkdirSync(join(folder, "node_modules", name), { recursive: true });
  const program = (name, script) =>
    writeFileSync(join(folder, "node_modules/.bin", name), `#!/bin/sh\n${script}\n`, {
      mode: 0o755,
    });
  program("npx", "echo install >> calls; cp pnpm-lock.yaml node_modules/.pnpm/lock.yaml");
  program("turbo", 'echo "$@" >> calls');

  return (version, ...args) => {
    const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" })`;
    writeFileSync(join(folder, "calls"), "");
    const { status, stderr } = spawnSync(
      process.execPath,
      [`--import=data:text/javascript,${pretend}`, "tools/setup.js", ...args],
      { cwd: folder, encoding: "utf8" },
    );
    return { status, stderr, calls: readFileSync(join(folder, "calls"), "utf8") };
  };
}

test("installs once for each version of Node", () => {
  const setUp = checkout();
  expect(setUp("20.0.0", "generate").calls).toBe("install\nrun generate\n");
  expect(setUp("20.0.0", "generate").calls).toBe("run generate\n");
  expect(setUp("20.19.0", "--vitest", "generate").calls).toBe("install\nrun generate\n");
});

test.each([
  ["18.20.0", [], "exact-matching needs Node 20 or later"],
  ["20.18.3", ["--vitest"], "The tests need Node 20.19, or 22.12 or later"],
  ["22.11.0", ["--vitest"], "The tests need Node 20.19, or 22.12 or later"],
])("refuses Node %s with %j in one line", (version, flags, need) => {
  const stderr = `${need}, but this is Node ${version}.\n`;
  expect(checkout()(version, ...flags, "generate")).toEqual({ status: 70, stderr, calls: "" });
});

test("the version that it asks for is the one that the locked vite needs", () => {
  const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  expect(lockfile.match(/^ {2}vite@.*\n.*\n +engines: (.*)/m)[1]).toBe(
    "{node: ^20.19.0 || >=22.12.0}",
  );
});
