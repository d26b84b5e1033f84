import { describe, expect, it } from "vitest";
import { readEdges, refusal } from "../graphs.fixture.ts";

const EDGES = ["Ann|Till|red", "Ann|Floor|blue", "Bo|Till|blue", "Bo|Floor|red"];

function sheet(top, red = "red", blue = "blue") {
  return `${top}\nAnn,Till,${red}\nAnn,Floor,${blue}\nBo,Till,${blue}\nBo,Floor,${red}\n`;
}

describe.each([
  "a,b,c",
  "Name,Day,Overtime",
  "Mentor,Mentee,Remote",
  "Mitarbeiter,Schicht,Nacht",
  "Employee Name,Shift Date,Is Overtime?",
  "氏名,勤務,残業",
])("the header %s", (header) => {
  it("is recognised above any values", () => {
    expect(readEdges(sheet(header))).toEqual(EDGES);
    expect(readEdges(sheet(header, "1", "0"))).toEqual(EDGES);
    expect(readEdges(sheet(header, "yes", "no"), { red: ["yes"], blue: ["no"] })).toEqual(EDGES);
  });

  it("is not listed among unknown values", () => {
    expect(refusal(sheet(header, "Yes", "No"))).toMatch(
      /line 2: .*seen are "Yes", "No"\. .*as in --red yes --blue no$/,
    );
  });
});

it("needs names to recur on one side only", () => {
  expect(readEdges("Who,What,Late\nAnn,Till,1\nAnn,Floor,0\n")).toEqual(EDGES.slice(0, 2));
});

it("takes a question for a heading only above its answers", () => {
  expect(readEdges(sheet("Guest,Seat,Red?", "1", "0"))).toEqual(EDGES);
  expect(refusal(sheet("Cy,Door,red?"))).toContain("line 1: cannot tell");
});

it.each([
  ["Ann,Door,Overtime", "red", "blue"],
  ["Cy,till,Overtime", "red", "blue"],
  ["Cy,Door 2,Overtime", "red", "blue"],
  ["Cy,Door,rde", "red", "blue"],
  ["Cy,Door,green", "red", "blue"],
  ["Cy,Door,n/a", "red", "blue"],
  ["Cy,Door,ture", "true", "false"],
  ["Cy,Door,e", "r", "b"],
  ["Cy,Door,yes", "1", "0"],
  ["Cy,Door,2", "1", "0"],
  ["Worker,Task,Red", "red", "blue"],
])("asks about %s above %s and %s", (top, red, blue) => {
  expect(refusal(sheet(top, red, blue))).toMatch(/^InputError: line 1: .*--header or --no-header/);
});

it("asks if one of the row's names turns up far below", () => {
  const text = `${sheet("Cy,Door,late")}${"Ann,Till,red\n".repeat(30_000)}Cy,Till,red\n`;
  expect(refusal(text)).toContain('"Cy" is also a name');
});

it("does not take a list of 0 and 1 for a grid when its left names recur", () => {
  expect(readEdges("a,b,c\n1,1,1\n1,2,0\n2,1,0\n")).toEqual(["1|1|red", "1|2|blue", "2|1|blue"]);
});

it("suggests flags only for a column of two answers", () => {
  expect(refusal(sheet("left,right,color", "x", ""))).toMatch(/as in --red x --blue ""$/);
  expect(refusal(`${sheet("left,right,color", "yes", "no")}Cy,Till,maybe\n`)).toMatch(/--skip$/);
});

it("suggests --color when the column looks like one of names", () => {
  const text = `Late,Task,Worker\n${[..."VWXYZ"].map((name) => `1,Till,${name}\n`).join("")}`;
  expect(refusal(text)).toMatch(/another column with --color$/);
  expect(readEdges(text, { color: "late" })[0]).toBe("Till|V|red");
});
