import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { BUNDLERS, OPTIMUM, outcomesInBrowser, SOLVING } from "./highs.fixture.ts";
import {
  compileAndRun,
  expectWorkingCommand,
  newProject,
  newRepository,
  run,
  scratchFolder,
  studentProjects,
} from "./projects.fixture.ts";

const repository = scratchFolder();
const project = scratchFolder();
const pkgDir = join(project, "node_modules/exact-matching");

beforeAll(() => {
  newRepository(repository);
  newProject(project);
  run(project, `npm install "git+${pathToFileURL(repository)}"`);
}, 400_000);

describe("npm install from git", () => {
  it("gives the command", () => expectWorkingCommand(project));

  it("gives the example of student projects", () => {
    const { input, rules } = studentProjects("node_modules/exact-matching/examples/projects");
    expect(run(project, `npx exmatch assign ${input} ${rules}`)).toContain(
      "22, the least possible",
    );
  });

  it("gives the library, with types", () => {
    const source = `
      import { ArgumentError, graphFromEdges, type Result, solve, verify } from "exact-matching";

      const graph = graphFromEdges([{ left: "a", right: "b", color: "red" }]);
      const result: Result = await solve(graph, 2);
      const red: number = result.status === "optimal" ? result.red : -1;
      // @ts-expect-error: k is a number.
      const refused = await solve(graph, "2").catch((error) => error instanceof ArgumentError);
      console.log(red, verify(graph, result).accepted, refused);
    `;
    expect(compileAndRun(project, source)).toBe("1 true true\n");
  });

  it("gives a library that finds highs in Node", () => {
    expect(compileAndRun(project, `${SOLVING} console.log(await outcome());`)).toBe(
      `optimal ${OPTIMUM}\n`,
    );
  });

  it.each(Object.keys(BUNDLERS))(
    "gives a library that takes highs in a page from %s",
    async (name) => {
      expect(await outcomesInBrowser(project, name)).toEqual([
        expect.stringContaining("give loadHighs"),
        `optimal ${OPTIMUM}`,
      ]);
    },
  );

  it("gives a library that bundles for a browser, without glpk.js", async () => {
    const { metafile } = await build({
      stdin: { contents: 'export * from "exact-matching";', resolveDir: project },
      bundle: true,
      platform: "browser",
      format: "esm",
      write: false,
      metafile: true,
    });
    const inputs = Object.keys(metafile.inputs).join();
    expect(inputs).toContain("exact-matching/dist/library/index.js");
    expect(inputs).not.toContain("glpk");
  });

  it("leaves glpk.js outside the command's bundle, and credits what is inside", () => {
    const folder = join(pkgDir, "dist/command");
    const texts = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
    expect(texts.join()).toContain('import("glpk.js/node")');
    const licences = readFileSync(join(folder, "THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const work of ["commander", "saxen", "assemblyscript", "preact", "cuPDLP-C"]) {
      expect(licences).toMatch(new RegExp(`^${work}\\b.*\\n\\n.`, "m"));
    }
    expect(licences).not.toMatch(/^glpk/m);
  });

  it("passes publint", async () => {
    expect((await publint({ pkgDir, pack: false, level: "warning" })).messages).toEqual([]);
  });
});
