import { describe, expect, test } from "vitest";
import {
  ArgumentError,
  assign,
  assignMatrix,
  buildProblem,
  counts,
  graphFromEdges,
  handouts,
  InputError,
  openProblem,
  RuleError,
  readInput,
  readPairs,
  solve,
  tradeoff,
  tradeoffReport,
  verifyAssignment,
  verifyResult,
  writeLp,
} from "../index.ts";

const file = (name, content) => ({ name, content });
const asFile = (name, objects) =>
  file(name, [Object.keys(objects[0]), ...objects.map(Object.values)].join("\n"));
const saved = (result) => JSON.parse(JSON.stringify(result));

const mentees = [
  { mentee: "Ana", zone: 1 },
  { mentee: "Ben", zone: 8 },
  { mentee: "Cy", zone: 4 },
];
const mentors = [
  { badge: 70, mentor: "Kim", zone: 9 },
  { badge: 80, mentor: "Lee", zone: 0 },
];
const places = [
  { places: 2, who: "Kim" },
  { places: 1, who: "Lee" },
];
const met = [{ one: "Lee", other: "Ana" }];
const RULES = [
  "let hours = abs(kid.zone - mentor.zone)",
  "none where met = 1",
  "each mentor: at most places",
  "minimize total hours",
];

describe.each([
  ["objects", (_, objects) => objects],
  ["files", asFile],
])("two lists and their tables, as %s", (_, as) => {
  const [first, second] = [as("a.csv", mentees), as("b.csv", mentors)];
  const files = {
    with: second,
    tables: [as("places.csv", places)],
    pairTables: [as("met.csv", met)],
  };
  const options = {
    with: second,
    right: "mentor",
    sides: { left: "kid" },
    tables: [{ table: files.tables[0], on: "who=mentor" }],
    pairTables: [{ table: files.pairTables[0], as: "met" }],
  };

  test("give the best pairs, which verify from the inputs alone", async () => {
    const result = saved(await assign(first, RULES, options));
    expect(result.pairs.map(({ right }) => right)).toEqual(["Kim", "Kim", "Lee"]);
    expect(result).toMatchObject({ kind: "assign", goals: [{ value: 3 }, { value: 8 + 1 + 4 }] });
    expect(result.notes.some((note) => note.includes("2 of 2 rows matched"))).toBe(as === asFile);
    const verdict = await verifyResult(first, result, files);
    expect(verdict).toMatchObject({ accepted: true, unchecked: ["notes", "positions"] });
    expect(verdict.notes.join()).toMatch(
      /--right mentor --sides kid, .*--on who=\w+ --pair-table met=/,
    );
    const changed = {
      ...files,
      tables: [as("places.csv", places.with(1, { places: 2, who: "Lee" }))],
    };
    expect((await verifyResult(first, result, changed)).accepted).toBe(false);
  });

  test("are described without solving", async () => {
    expect(await readInput(first, { ...options, most: 1 })).toMatchObject({
      sides: { left: "kid" },
      names: { left: ["Ana", "Ben", "Cy"], right: ["Kim", "Lee"] },
      pairCount: 6,
      first: { rows: [expect.arrayContaining(["Ana", "Kim"])] },
      joins: [{ matched: 2 }, { matched: 1 }],
      warnings: [],
    });
  });

  test("can be coloured by a condition", async () => {
    const coloured = { ...options, redWhere: "met = 1 or kid.zone > 5" };
    expect((await counts(first, coloured)).counts).toEqual([{ from: 0, to: 2, step: 1 }]);
    const result = saved(await solve(first, 1, coloured));
    expect([result.red, (await verifyResult(first, result, files)).accepted]).toEqual([1, true]);
  });
});

test("lists of objects need no waiting, and files do", async () => {
  const rules = ["let gap = abs(left.zone - right.zone)", "minimize total gap"];
  const result = await assign(mentees, rules, { everyone: true, pool: true });
  expect(result.pairs).toEqual([{ left: "Ana", right: "Cy" }]);
  expect(verifyAssignment(mentees, result, { pool: true }).accepted).toBe(true);
  const leftWhere = [{ column: "zone", is: "<", value: 2 }];
  expect(buildProblem(mentees, [], { leftWhere }).problem.pairCount).toBe(2);
  expect(() => buildProblem(asFile("a.csv", mentees))).toThrow(/cannot wait for a file/);
  await expect(assign(new Blob(["a,b"]))).rejects.toThrow("{ name, content }");
});

describe("a form", () => {
  const form = file("form.csv", "name,year,first,second\nAna,2,Maps,Tides\nBen,1,Maps,Birds\n");
  const options = { choices: "3-4" };

  test("takes a file of rules, whose mistakes are placed by their line", async () => {
    const rules = (last) => [file("rules.txt", `# Goals\n\n${last}\n`), "at most 2"];
    expect((await assign(form, rules("minimize total rank"), options)).goals[1].value).toBe(3);
    for (const slip of ["minimize total rnak", "at mots 1"]) {
      const error = await assign(form, rules(slip), options).catch((thrown) => thrown);
      expect([error instanceof RuleError, error.message]).toEqual([
        true,
        expect.stringContaining(`rules.txt: line 3: rule "${slip}"`),
      ]);
    }
  });

  test("gives hand-outs, a trade-off's page and an integer program", async () => {
    const rules = ["minimize total rank", "minimize count where year = 2 and rank = 1"];
    const opened = await openProblem(form, rules, options);
    const result = await assign(form, rules, options);
    expect(handouts({ ...opened, result }).summary[0]).toMatch(/^1 of 2 .* first choice/);
    expect(() => handouts({ ...opened, result: { ...result, pairs: [] } })).toThrow(ArgumentError);
    const curve = await tradeoff(form, rules, options);
    expect(tradeoffReport({ ...opened, tradeoff: curve })).toContain("form.csv");
    expect([...writeLp(opened.problem)].join("")).toMatch(/x3 "Ben"/);
  });

  test("is read as the flags of its description say", async () => {
    const { reading, flags, first } = await readInput(form, options);
    expect(flags.join(" ")).toContain("--left 1 --choices 3-4");
    expect((await readInput(form, reading)).first).toEqual(first);
  });

  test.each([
    [7, "must be an object"],
    [{ choices: 3 }, "choices must be a string"],
    [{ tables: {} }, "must be lists"],
    [{ tables: [null] }, "must be an object"],
    [{ pairTables: [{ as: 1 }] }, "as must be a string"],
    [{ sides: { left: 1 } }, "left must be a string"],
    [{ everyone: "yes" }, "everyone must be a boolean"],
  ])("rejects a result whose reading is %j", async (reading, words) => {
    const result = { ...(await assign(form, [], options)), reading };
    expect((await verifyResult(form, result)).reason).toContain(words);
    expect(
      verifyAssignment((await readPairs(form.content, options)).table, result).reason,
    ).toContain(words);
  });
});

test("verify tells files apart by their names, and else by their order", async () => {
  const pairs = file("pairs.csv", "student,project\nAna,Maps\nBen,Maps\n");
  const tables = [
    file("in/projects.csv", "code,boss\nMaps,Kim\n"),
    file("bosses.csv", "name,most\nKim,2\n"),
  ];
  const joins = ["code=project", "name=boss"].map((on, at) => ({ table: tables[at], on }));
  const result = await assign(pairs, ["each project: at most most"], { tables: joins });
  expect(result.reading.tables.map(({ name }) => name)).toEqual(["projects.csv", "bosses.csv"]);
  for (const given of [tables.toReversed(), tables.with(0, { ...tables[0], name: "new.csv" })]) {
    expect((await verifyResult(pairs, result, { tables: given })).accepted).toBe(true);
  }
  await expect(verifyResult(pairs, result)).rejects.toThrow(
    '--table for "projects.csv", "bosses.csv"',
  );
});

test("an older result that a corrected reading fails is told which", async () => {
  const pairs = file("pairs.csv", "student,project\nAna,Maps\n");
  const table = (last) => file("t.csv", `project,places\nMaps,2\nTides,3\n${last},5\n`);
  const rules = ["each project: at most places"];
  // An earlier release took the row of totals for one more project.
  const text = JSON.stringify(await assign(pairs, rules, { tables: [table("Totak")] }));
  const old = { ...JSON.parse(text.replaceAll("Totak", "Total")), reading: undefined };
  const { accepted, reason } = await verifyResult(pairs, old, { tables: [table("Total")] });
  expect([accepted, reason]).toEqual([
    false,
    expect.stringMatching(/earlier release.*t\.csv.*"Total"/),
  ]);
});

test("a chosen pair whose cell says no draws a warning, unless a rule is about that column", async () => {
  const pairs = file("p.csv", "nurse,shift,available\nAna,Mon,no\nBen,Tue,yes\n");
  const warned = async (...rules) =>
    (await assign(pairs, rules)).warnings?.some((note) => /--skip no/.test(note)) ?? false;
  expect([await warned(), await warned("at most 1 where available = no")]).toEqual([true, false]);
});

test("an option that does nothing gets a note", async () => {
  const pairs = [{ left: "a", right: "x", color: "red" }];
  const calls = [
    assign(pairs, [], { timelimit: 5 }),
    tradeoff(pairs, ["minimize count", "maximize count"], { timelimit: 5 }),
    assignMatrix([[1]], { timelimit: 5 }),
    solve(graphFromEdges(pairs), 1, { timelimit: 5 }),
    counts(graphFromEdges(pairs), { timelimit: 5 }),
  ];
  for (const { notes } of await Promise.all(calls)) {
    expect(notes).toEqual([expect.stringMatching(/"timelimit".*did you mean timeLimit\?/)]);
  }
  expect((await assign(pairs, [], { unlisted: 9 })).notes).toEqual([
    expect.stringMatching(/unlisted is for files/),
  ]);
});

test("no pairs at all are said to be that", async () => {
  expect((await assign([])).notes).toEqual(["The list of pairs is empty."]);
  await expect(assign([], ["minimize total cost"])).rejects.toThrow("The input has no rows");
});

test.each([
  [{ with: mentors, everyone: true }, "--with and --everyone each make the pairs"],
  [{ with: mentors, pool: true }, "--pool cannot go with --with"],
  [{ everyone: true, unlisted: 3 }, "--unlisted cannot go with --everyone"],
  [{ leftWhere: "zone > 1", right: "zone" }, "--right cannot go with --left-where"],
  [{ leftWhere: "zne > 1" }, '--left-where "zne > 1"'],
  [{ with: asFile("b.csv", mentors), right: "boss" }, 'b.csv: line 1: --right "boss"'],
  [{ everyone: true, tables: [{ table: places, on: "=" }] }, "--on takes"],
])("a list with %j is refused", async (options, words) => {
  const error = await assign(asFile("a.csv", mentees), [], options).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([
    true,
    expect.stringContaining(words),
  ]);
});

test("two bare lists are read without a header, by verify too", async () => {
  const [first, second] = [file("a.csv", "Ana\nBen\n"), file("b.csv", "Kim\nLee\n")];
  const result = await assign(first, [], { with: second, header: false });
  expect(result.pairs).toHaveLength(2);
  expect(result.notes).toContainEqual(expect.stringContaining("holds for both lists"));
  expect((await verifyResult(first, result, { with: second })).accepted).toBe(true);
});
