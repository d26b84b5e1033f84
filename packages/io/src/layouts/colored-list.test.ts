import { describe, expect, it } from "vitest";
import { readEdges, refusal } from "../graphs.fixture.ts";
import { readGraph } from "../read-graph.ts";

const TWO = ["a1|b1|red", "a2|b2|blue"];

describe("the same two edges", () => {
  it.each([
    "left,right,color\na1,b1,red\na2,b2,blue",
    "a1,b1,red\na2,b2,blue\n",
    "a1;b1;R\ra2;b2;B\r",
    "a1\tb1\tTRUE\r\na2\tb2\tFALSE\r\n\x1a",
    "a1|b1|1.0\na2|b2|0.0\n",
    "a1;b1;1,0\na2;b2;0,0\n",
    "  a1   b1 \t 1 \n\na2 b2 0\n",
    "sep=:\na1:b1:red\na2:b2:blue\n",
    '"sep=;"\nLEFT;Right;Colour\na1;b1;Red\na2;b2;BLUE\n',
    "Plan, week 3\n,,\nleft,right,color\n\na1 , b1 , red\n,,\na2,b2,blue,,\n",
    "Plan for week 1\na1,b1,red\na2,b2,blue\n",
    "Edges by color\nworker task color\na1 b1 red\na2 b2 blue\n",
    "[draft],,\na1,b1,red\na2,b2,blue\n",
    "# made by hand, in May\na1,b1,red\n# later\na2,b2,blue\n",
    "# right left color\nb1 a1 red\nb2 a2 blue\n",
    '"left", "right", "color"\n"a1", "b1", "red"\n "a2" ,"b2","blue" \n',
    "colour,target,note,source\nred,b1,1,a1\nblue,b2,,a2\n",
    "left,right,color,source\na1,b1,red,web\na2,b2,blue\n",
    ",worker,task,color\n0,a1,b1,red\n1,a2,b2,blue\n",
    "#,left,right,color\n1,a1,b1,1\n2,a2,b2,0\n",
    ",,\n,left,right,color\n,a1,b1,red\n,a2,b2,blue\n",
    "right_id,left_id,color\nb1,a1,red\nb2,a2,blue\n",
    "task,left,color\nb1,a1,red\nb2,a2,blue\n",
    "source,target,weight,type\na1,b1,1,red\na2,b2,1,blue\n",
    "Worker,Task,Urgent\na1,b1,red\na2,b2,blue\n",
    "Worker,Task,Colour,Notes\na1,b1,red,\na2,b2,blue,late\n",
    "Worker,Comment,Task,Overtime\na1,new,b1,1\na2,,b2,0\n",
    "Reviewer,Comment,Colour\na1,b1,red\na2,b2,blue\n",
    "Wer,Wo,Wie\na1,b1,red\na2,b2,blue\n",
    "A,B,Kind\na1,b1,red\na2,b2,blue\n",
    "a,b,color\na1,b1,red\na2,b2,blue\n",
    "left,right,red\na1,b1,1\na2,b2,0\n",
    "color,worker,task\n1,a1,b1\n0,a2,b2\n",
    "red,a1,b1\nblue,a2,b2\n",
    "a1,b1,red,0.5,first\na2,b2,blue,7,second\n",
    "a1,b1,red\na2,b2,blue,ask again\n",
    "left,right,color\na1,b1,red\n\ufeffleft,right,color\na2,b2,blue\n",
  ])("in %j", (text) => {
    expect(readEdges(text)).toEqual(TWO);
  });
});

describe("a file in doubt names its line and the flag that settles it", () => {
  it.each([
    ["a1,b1,rde\na2,b2,blue\n", "line 1: .*--no-header", { header: false, red: ["rde"] }],
    [
      "x,y,z\na1,b1,red\na2,b2,blue\nx,b2,no edge\n",
      'line 1: .*"x" is also a name.*--header',
      { header: true },
    ],
    ["0,1,2\na1,b1,red\na2,b2,blue\n", "line 1: .*--header", { header: true }],
    ["p,q,red\na1,b1,1\na2,b2,0\n", "line 1: .*--header", { header: true }],
    ["a1,b1,red\na2,b2,0\n", "line 1: .*--no-header", { header: false }],
    [
      "Quota,k,1\nleft,right,color\na1,b1,red\na2,b2,blue\n",
      "line 1: .*--header",
      { header: true },
    ],
    [
      "id,who,what,color\n1,a1,b1,red\n2,a2,b2,blue\n",
      "line 1: .*--left, --right",
      { left: "WHO", right: "3" },
    ],
    ["7,a1,b1,red\n8,a2,b2,blue\n", "line 1: .*--left, --right", { left: "2", right: "3" }],
    ["a1,b1,0,1\na2,b2,1,0\n", "line 1: .*--color", { left: "1", right: "2", color: "4" }],
    ["left,right,on,red\na1,b1,1,1\na2,b2,1,0\n", "line 1: .*--color", { color: "red" }],
    ["left,right,color,colour\na1,b1,red,x\na2,b2,blue,x\n", "line 1: .*--color", { color: "3" }],
    [
      "left,right,blue\na1,b1,0\na2,b2,1\n",
      "line 2: .*--red and --blue",
      { red: ["0"], blue: ["1"] },
    ],
    ["a1,b1,yes\na2,b2,no\n", 'line 1: .*"yes", "no".*--red', { red: ["Yes"], blue: ["NO"] }],
    [
      "left,right,color\na1,b1,red\na2,b2,\n",
      "line 3: the colour is missing.*--blue",
      { blue: [""] },
    ],
    ["a1:b1:red\na2:b2:blue\n", "line 1: .*--delimiter", { delimiter: ":" }],
    [
      "a1,b1,red,x;y;blue;z\na2,b2,blue,x;y;red;z\n",
      "line 1: .*--delimiter",
      { delimiter: "comma" },
    ],
  ])("%j", (text, message, options) => {
    expect(refusal(text)).toMatch(new RegExp(`^InputError: ${message}`));
    expect(readEdges(text, options)).toEqual(TWO);
  });
});

describe("the first edge is not lost", () => {
  it.each(["color,x,red", "left,right,blue", "u,v,red", "#1,x,red", "0,1,1"])("in %s", (row) => {
    const rest = row.endsWith("1") ? "1,2,0" : "a,y,blue";
    expect(readEdges(`${row}\n${rest}\n`)).toHaveLength(2);
  });

  it.each([
    "a,x",
    "a,x,",
    ",x,red",
    "a",
    "red",
    "a;x;red",
    "a x red",
    "a,x,green",
    "driver,machine,rde",
    "student,project,green",
    "a,Jr,1,red",
    '"a,x,red"',
  ])("when damaged to %s", (row) => {
    expect(refusal(`${row}\na,y,blue\nb,x,red\nc,z,red\n`)).toMatch(/^InputError: line 1: /);
  });
});

it.each([
  ["b,y", "a cell is missing"],
  ["b", "a cell is missing"],
  ["%,y,rde", '"rde" is not a known colour'],
  [",y,red", "the left name is missing"],
  ["b,,red", "the right name is missing"],
  ["Lee, Ann,1,0", "4 cells where 3 are expected"],
  ["b,y,red,c,z,blue", "6 cells where 3 are expected"],
  ['"b,y,red', "a quote is opened and never closed"],
  ['"b"c,y,red', "a quoted cell goes on"],
  ["b,y,green", '"green" is not a known colour. The values seen are "red", "green", "blue"'],
])("refuses the row %s", (row, cause) => {
  const text = `left,right,color\n"a\nb",x,red\n\n${row}\nc,z,blue\n`;
  expect(refusal(text)).toContain(`InputError: line 5: ${cause}`);
});

it("keeps delimiters, quotes and line ends that belong to a name", () => {
  expect(readEdges("Lee, Ann;Desk 1;red\nNg, Bo;Desk 0;blue\n")).toEqual([
    "Lee, Ann|Desk 1|red",
    "Ng, Bo|Desk 0|blue",
  ]);
  expect(readEdges("(0,1) (1,1) red\n(0,0) (1,0) blue\n", { delimiter: "space" })).toHaveLength(2);
  expect(readEdges('a, "x, ""y""", red\n')).toEqual(['a|x, "y"|red']);
  expect(readEdges('"Ann  Lee"   "x y"  red\n')).toEqual(["Ann  Lee|x y|red"]);
  const long = "line\n".repeat(60_000).trim();
  expect(readEdges(`left,right,color\n"${long}",x,red\nb,y,blue\n`)).toEqual([
    `${long}|x|red`,
    "b|y|blue",
  ]);
});

it("keeps the two sides' labels apart, and reads 0 as blue", () => {
  const { graph } = readGraph("0,0,0\n0,1,1\n1,0,1\n1,1,0\n");
  expect([graph.leftNames, graph.rightNames]).toEqual([
    ["0", "1"],
    ["0", "1"],
  ]);
  expect([...graph.red]).toEqual([0, 1, 1, 0]);
});

it("merges repeated edges, and keeps both colours of a pair", () => {
  const text = "a,x,red\nb,x,blue\na,x,RED\na,x,blue\na,x,red\n";
  expect(readEdges(text)).toEqual(["a|x|red", "b|x|blue", "a|x|blue"]);
  expect(readGraph(text).reading.notes).toEqual([
    "Merged 2 repeated edges.",
    "1 pair has both a red and a blue edge.",
  ]);
});

it("takes the user's values, keeps the names of skipped rows, and says so", () => {
  const text = "Bids\nWho;Paper no.;Answer\nann;1;maybe\nbo;2;Conflict\ncy;1;yes\n";
  const { graph, reading } = readGraph(text, { red: ["maybe"], blue: ["yes"], skip: ["conflict"] });
  expect([graph.leftNames, graph.rightNames, [...graph.red]]).toEqual([
    ["ann", "bo", "cy"],
    ["1", "2"],
    [1, 0],
  ]);
  expect(reading).toMatchObject({
    format: "edge-list",
    delimiter: ";",
    headerLine: 2,
    columns: { left: 1, right: 2, color: 3 },
    summary:
      'semicolon-separated edge list with a header; left = "Who", right = "Paper no.", colour = "Answer"; red = "maybe", blue = "yes"',
    notes: [
      'Skipped 1 row at the top as a title: "Bids".',
      'Skipped 1 row with "Conflict"; the names still count.',
    ],
  });
});

it("does not let the defaults fill in for a half-stated meaning", () => {
  expect(refusal("a,x,0\nb,y,1\n", { red: ["0"] })).toContain('line 2: "1" is not a known colour');
  expect(refusal("a,x,blue\nb,y,red\n", { red: ["blue"] })).toContain('line 2: "red" is not');
  expect(refusal("a,x,red\n", { red: ["x"], skip: ["X"] })).toMatch(
    /^ArgumentError: .*--red and --skip/,
  );
});

it("joins spellings that cannot be told apart, and points out those that can", () => {
  const rows = ["Zoe\u0308 Li,x,red", "Zoë\u00a0Li,y,red", "ZOË LI,z,red"];
  for (const order of [rows, [rows[1], rows[0], rows[2]]]) {
    const { graph, reading } = readGraph(order.join("\n"));
    expect(graph.leftNames).toEqual(["Zoë Li", "ZOË LI"]);
    expect(reading.warnings).toEqual([expect.stringContaining('"Zoë Li" and "ZOË LI" look alike')]);
  }
  expect(readGraph(rows[0]).graph.leftNames).toEqual(["Zoe\u0308 Li"]);
});

it("keeps control characters out of its messages", () => {
  expect(refusal("left,right,color\na,x,\x1b[2J\n")).toContain('"\\u001b[2J"');
  expect(readGraph("left,\x9bright,color\na,x,red\n").reading.summary).toContain("\\u009bright");
});

it("reads a header alone as the empty graph", () => {
  const { graph, reading } = readGraph("left,right,color\n");
  expect([graph.leftCount, reading.notes]).toEqual([0, ["The file has no edges."]]);
});
