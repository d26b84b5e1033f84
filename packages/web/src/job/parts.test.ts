import { expect, it } from "vitest";
import { arrivalOf, inputOf } from "./job.fixture.ts";
import {
  replacements,
  withFirstFiles,
  withKind,
  withNewPart,
  withPart,
  withReplaced,
  withUse,
} from "./parts.ts";

const uses = ({ parts }) => parts.map(({ file, use, as }) => [file.name, use, as].join(" ").trim());
const sources = ({ parts }) =>
  parts.map(({ file, reading }) => [file.name, reading.sheet].join("#"));

const book = arrivalOf("plan.xlsx", "", { Choices: "who,a,b", Places: "project,places" });
const start = withFirstFiles({ kind: "choices", parts: [] }, [book]);
const planned = withNewPart(start, book.file, "table", "Places");

it("lets the largest file lead, but never one of pairs as the list of people", () => {
  const files = { "people.csv": "name\nAl\nBo", "met.csv": "one,other\nAl,Bo\nAl,Cy" };
  expect(uses(inputOf(files).data)).toEqual(["met.csv main", "people.csv table"]);
  expect(uses(inputOf(files, { kind: "pairUp" }).data)).toEqual([
    "people.csv main",
    "met.csv pairs met",
  ]);
});

it("tells last year's gifts, which name each giver once, from the shorter list of people", () => {
  const files = {
    "people.csv": "name,home\nAlma,x\nBodo,y\nCyra,y",
    "met.csv": "giver,receiver\nAlma,Bodo\nBodo,Cyra\nCyra,Alma",
  };
  expect(uses(inputOf(files, { kind: "gifts" }).data)).toEqual([
    "people.csv main",
    "met.csv pairs met",
  ]);
});

it("has one first file and one second list, however uses and the job are changed", () => {
  const { data } = inputOf({ "a.csv": "a,b,c", "b.csv": "a,b", "c.csv": "a" });
  const lists = withKind(data, "lists");
  expect(uses(lists)).toEqual(["a.csv main", "b.csv with", "c.csv table"]);
  expect(uses(withUse(lists, lists.parts[2], "main"))).toEqual([
    "c.csv main",
    "b.csv with",
    "a.csv table",
  ]);
  expect(uses(withKind(lists, "samples"))).toEqual(uses(data));
});

it("offers a workbook in place of all sheets if it has them, and else in place of each", () => {
  const next = arrivalOf("v2.xlsx", "", { Choices: "", Places: "" });
  const [whole] = replacements(planned, next);
  expect(sources(withReplaced(planned, whole.parts, next).data)).toEqual([
    "v2.xlsx#Choices",
    "v2.xlsx#Places",
  ]);

  for (const one of [arrivalOf("places.csv", ""), arrivalOf("places.xlsx", "", { Sheet1: "" })]) {
    const targets = replacements(planned, one);
    expect(targets.map(({ name }) => name)).toEqual([
      "plan.xlsx, sheet Choices",
      "plan.xlsx, sheet Places",
    ]);
    expect(sources(withReplaced(planned, targets[1].parts, one).data)).toEqual([
      "plan.xlsx#Choices",
      `${one.file.name}#`,
    ]);
  }
});

it("lets roles follow their headings, and says when it cannot", () => {
  const roles = ["left", "about", "choice"].map((role, at) => ({
    column: at + 1,
    heading: ["who", "a", "b"][at],
    role,
  }));
  const data = withPart(start, 1, { roles });
  const moved = withReplaced(data, data.parts, arrivalOf("new.csv", "A title\nb,year,who\nx,1,Al"));
  expect(moved.data.parts[0].roles.map(({ role }) => role)).toEqual(["choice", "about", "left"]);
  const gone = withReplaced(data, data.parts, arrivalOf("new.csv", "who,a,c"));
  expect([gone.data.parts[0].roles, gone.lost]).toEqual([undefined, data.parts]);
});
