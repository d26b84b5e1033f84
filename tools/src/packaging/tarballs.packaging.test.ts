import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import {
  compileAndRun,
  expectWorkingCommand,
  newProject,
  root,
  run,
  scratchFolder,
} from "./projects.fixture.ts";

const project = scratchFolder();
const names = readdirSync(join(root, "packages"));

beforeAll(() => {
  run(root, "npm run tarballs");
  const tarballs = names.map((name) => {
    const { version } = JSON.parse(readFileSync(join(root, "packages", name, "package.json")));
    return `"${join(root, `tarballs/exact-matching-${name}-${version}.tgz`)}"`;
  });
  newProject(project);
  run(project, `npm install ${tarballs.join(" ")}`);
}, 300_000);

describe.each(names)("@exact-matching/%s", (name) => {
  const pkgDir = join(project, "node_modules/@exact-matching", name);

  it("holds types, a README and the licence, and no tests", () => {
    const files = readdirSync(pkgDir, { recursive: true });
    expect(files).toEqual(expect.arrayContaining(["dist/index.d.ts", "README.md", "LICENSE"]));
    expect(files.filter((file) => /\.(test|fixture)\./.test(file))).toEqual([]);
  });

  it("passes publint", async () => {
    const { messages } = await publint({ pkgDir, pack: false, level: "warning" });
    expect(messages).toEqual([]);
  });

  it("exports what its source exports", async () => {
    const source = await import(join(root, "packages", name, "src/index.ts"));
    const list = `console.log(Object.keys(await import('@exact-matching/${name}')).sort().join())`;
    const installed = run(project, `node --input-type=module -e "${list}"`).trim();
    expect(installed).toBe(Object.keys(source).sort().join());
  });
});

it("each compiled kernel carries the licence of AssemblyScript", () => {
  const scope = join(project, "node_modules/@exact-matching");
  const generated = readdirSync(scope, { recursive: true }).filter((file) =>
    file.endsWith(".generated.js"),
  );
  expect(generated.length).toBeGreaterThan(3);
  for (const file of generated) {
    expect(readFileSync(join(scope, file), "utf8").includes("// | assemblyscript "), file).toBe(
      true,
    );
  }
});

it("the packages work together, with types", () => {
  const source = `
    ${names.map((name) => `export * as ${name} from "@exact-matching/${name}";`).join("\n")}
    import { approximate } from "@exact-matching/approx";
    import { verify } from "@exact-matching/certificate";
    import { solve } from "@exact-matching/exact";
    import { readGraph } from "@exact-matching/io";
    import { maximumMatching } from "@exact-matching/matching";
    import { solveIlp } from "@exact-matching/oracle";
    import { resultReport } from "@exact-matching/report";

    const { graph } = readGraph(${JSON.stringify(readFileSync(join(root, "examples/shifts.csv"), "utf8"))});
    const result = await solve(graph, 3);
    // @ts-expect-error: the types are real, not any.
    result.status satisfies number;
    console.log(result.red, verify(graph, result).accepted, maximumMatching(graph).size);
    console.log((await approximate(graph, 9)).red !== null, (await solveIlp(graph, 3)).status);
    console.log(resultReport({ graph, result }).includes("Chloe"));
  `;
  expect(compileAndRun(project, source)).toBe("2 true 7\ntrue optimal\ntrue\n");
});

it("the packages of assignments work together, with types", () => {
  const source = `
    import { optimize } from "@exact-matching/assign";
    import { verify } from "@exact-matching/certificate";
    import { readPairs } from "@exact-matching/io";
    import { assignmentReport } from "@exact-matching/report";
    import { buildProblem } from "@exact-matching/rules";
    import { page } from "@exact-matching/web";

    const { table } = await readPairs("who,what,cost\\nAnn,x,1\\nAnn,y,2\\nBo,x,3\\nBo,y,5\\n");
    const built = buildProblem(table, ["each who: exactly 1", "minimize total cost"]);
    const result = await optimize(built.problem);
    // @ts-expect-error: the types are real, not any.
    result.goals[0].value satisfies string;
    console.log(result.goals[0].value, verify(built.problem, result).accepted);
    console.log((await assignmentReport({ ...built, result })).includes("Ann"), page().includes("<script"));
  `;
  expect(compileAndRun(project, source)).toBe("5 true\ntrue true\n");
});

it("the command works", () => expectWorkingCommand(project));
