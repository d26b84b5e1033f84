import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import { bundleLibraries, furnish, runExample } from "./docs/examples.fixture.ts";
import { brokenLinks, examplesOf, pages, root } from "./docs/pages.fixture.ts";

const scratch = mkdtempSync(join(tmpdir(), "exmatch-docs-"));
// Beside the command, inside the checkout, where they find glpk.js and highs.
const libraries = join(dirname(inject("command")), "libraries");
const timeout = 180_000;

function newProject() {
  const folder = mkdtempSync(join(scratch, "page-"));
  furnish(folder, inject("command"), libraries);
  return folder;
}

beforeAll(() => bundleLibraries(libraries));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(pages())("%s", { timeout }, (path) => {
  const markdown = readFileSync(join(root, path), "utf8");
  let folder = "";
  beforeAll(() => {
    folder = newProject();
  });

  it("has no broken link", () => {
    expect(brokenLinks(path, markdown)).toEqual([]);
  });

  examplesOf(markdown).forEach((example, index) => {
    it(`example ${index + 1}: ${example.text.split("\n")[0]}`, () => runExample(folder, example));
  });
});

describe("the test of the docs", { timeout }, () => {
  const fenced = (kind, text) => `\`\`\`${kind}\n${text}\n\`\`\`\n`;
  function runPage(markdown) {
    const folder = newProject();
    for (const example of examplesOf(markdown)) runExample(folder, example);
  }

  it("finds the README of the project and of every package", () => {
    const names = "core matching approx exact oracle certificate io report cli".split(" ");
    const readmes = ["README.md", ...names.map((name) => join("packages", name, "README.md"))];
    expect(pages()).toEqual(expect.arrayContaining(readmes));
  });

  it.each([
    ["a wrong value", fenced("js", "console.log(1 + 1); // => 3"), /deeply equal/],
    [
      "a line that never runs",
      fenced("js", "if (0) {\nconsole.log(1); // => 1\n}"),
      /deeply equal/,
    ],
    ["a module that throws", fenced("js", 'throw new Error("boom");'), /boom/],
    ["wrong output", fenced("console", "$ echo one\ntwo"), /echo one/],
    ["output that is left out", fenced("console", "$ echo one; echo two\none"), /echo one/],
    ["a wrong line after dots", fenced("console", "$ echo one; echo two\n...\nsix"), /echo one/],
    ["a script that does not exist", fenced("sh", "npm run no-such-script"), /no-such-script/],
    ["a command that hides in sh", fenced("sh", "exmatch solve rota.csv"), /use console/],
    ["an unknown kind of block", fenced("python", "print(1)"), /no rule/],
    ["an unmarked block", fenced("", "exmatch solve"), /no rule/],
    ["an indented block", "Run:\n\n    exmatch solve\n", /no rule/],
  ])("fails on %s", (_, markdown, message) => {
    expect(() => runPage(markdown)).toThrow(message);
  });

  it("fails on links to missing files and headings", () => {
    const markdown =
      '# A top\n[a](#a-top) [b](#end) [c](../LICENSE) ![d](no.png) <img src="x.svg">';
    expect(brokenLinks("docs/page.md", markdown)).toEqual(["#end", "no.png", "x.svg"]);
  });
});
