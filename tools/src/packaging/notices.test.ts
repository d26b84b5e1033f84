import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { asHeader, noticesOf } from "../../notices.js";
import { scratchFolder } from "./projects.fixture.ts";

const folder = scratchFolder();

/** Writes a package with these files, and returns the notices of a bundle that uses the first. */
function noticesWith(name, files) {
  const all = { ...files, "package.json": JSON.stringify({ name, version: "1.2.3" }) };
  const paths = Object.entries(all).map(([file, text]) => {
    const path = join(folder, "node_modules", name, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  });
  return noticesOf(paths.slice(0, 1));
}

test("a new package is covered, with the code that it has taken from elsewhere", () => {
  const notices = noticesWith("@scope/new", {
    "lib/vendored/parser.js": "/*! pasted, by C */\n/* no notice */",
    "lib/vendored/COPYING": "vendored, by B",
    "lib/unused/LICENSE": "not in the bundle",
    "LICENCE.md": "by A",
    "license-checker.js": "code",
  });
  expect(notices).toEqual(["@scope/new 1.2.3\n\nby A\n\nvendored, by B\n\n/*! pasted, by C */"]);
});

test("what cannot be credited is not shipped", () => {
  expect(() => noticesWith("bare", { "index.js": "" })).toThrow("bare has no licence file");
  expect(() => noticesWith("native", { "a.wasm": "", LICENSE: "by A" })).toThrow(
    "what is compiled into native 1.2",
  );
});

test("a generated source hands its notices on, each once", () => {
  const notices = ["one 1.0.0\n\nby A */", "two 2.0.0\n\nby B\n\n\nand C"];
  const files = ["a", "b"].map((name) => join(folder, `${name}.generated.ts`));
  for (const file of files) writeFileSync(file, `${asHeader(notices)}export {};\n\n`);
  expect(noticesOf(files)).toEqual(notices);
});
