/** What is handed out, as programs that are not ours read it: Poppler's pdftotext, and openpyxl. */
import { execFileSync } from "node:child_process";
import { optimize } from "@exact-matching/assign";
import { writeWorkbook } from "@exact-matching/io";
import { assignmentReport } from "@exact-matching/report";
import { handoutSheets } from "@exact-matching/report/internal/handouts";
import { buildProblem, tableFromObjects } from "@exact-matching/rules";
import { expect, it } from "vitest";
import { launchChromium } from "./chromium.ts";

/** One report is printed as a table, and one as lines. PRINTED_PAIRS=20000 tries a larger one. */
const SIZES = [600, Number(process.env.PRINTED_PAIRS ?? 2100)];
const LEFT_OUT = 60;
/** Debian's, for which python3-openpyxl is installed. */
const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

async function allocate(rows, rules) {
  const built = buildProblem(tableFromObjects(rows), rules);
  const [left, right] = Object.keys(rows[0]);
  return { ...built, sides: { left, right }, result: await optimize(built.problem) };
}

const run = (program, flags, input) =>
  execFileSync(program, flags, { input, encoding: "utf8", maxBuffer: 2 ** 28 });

it.for(SIZES)(
  "prints each name of %i pairs in full, and in reading order",
  { timeout: 600_000 },
  async (count, test) => {
    const students = Array.from({ length: count + LEFT_OUT }, (_, at) =>
      at % 100 === 7 ? `S${at}-${"Wolfeschlegel".repeat(20)}.` : `S${at}-Zoë.`,
    );
    const remarks = Object.fromEntries(
      [..."abcdefgh"].map((key) => [key, key === "a" ? "a remark of some length" : key]),
    );
    const rows = students.map((student, at) => ({
      student,
      project: `P${at % (count / 10)}`,
      ...remarks,
    }));
    const allocation = await allocate(rows, ["each project: at most 10"]);
    const absent = new Set(allocation.result.unmatched.left);
    expect(absent.size).toBe(LEFT_OUT);

    const browser = await launchChromium();
    test.onTestFinished(() => browser.close());
    const page = await browser.newPage({ offline: true, colorScheme: "dark" });
    await page.setContent(await assignmentReport(allocation), { timeout: 0 });
    const printed = run("pdftotext", ["-raw", "-", "-"], await page.pdf({ format: "A4" }));

    // A long name wraps, and may do so at the end of a page.
    const [leftOut, ...lists] = printed
      .replace(/\s/g, "")
      .split(/Leftout(?=60)|Byproject|Thepairs(?=\d)/)
      .slice(1)
      .map((part) => part.match(/S\d+-[A-Za-zë]+\./g));
    const placed = students.filter((student) => !absent.has(student));
    expect(leftOut.slice(0, LEFT_OUT)).toEqual(students.filter((student) => absent.has(student)));
    expect(lists.pop()).toEqual(placed);
    // Only the shorter report prints its lists by project too.
    expect(lists.flat().sort()).toEqual(count === SIZES[0] ? placed.toSorted() : []);

    await page.emulateMedia({ media: "print" });
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe(
      "rgb(29, 33, 41)",
    );
  },
);

const READER = `
import io, json, sys, warnings, openpyxl
warnings.simplefilter("error")
book = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read()))
cell = lambda c: [c.value, c.number_format] if c.data_type == "n" else c.value if c.data_type != "f" else "FORMULA"
print(json.dumps({s.title: [[cell(c) for c in row if c.value is not None] for row in s.rows] for s in book}))`;

it("writes a workbook that another program opens, with every cell as it was spelt", async () => {
  const names = ["00123", "3.10", "=1+1", "@SUM(A1)", "2024-03-04", 'Zoë 😀 <&"'];
  const others = Array.from({ length: 3000 }, (_, at) => `n${at}`);
  const rows = [...names, ...others].flatMap((nurse) =>
    ["Mon", "Tue"].map((day) => ({ nurse, day, pay: "3.10", code: "007" })),
  );
  const rules = ["each nurse: at most 2", "each day: at most 9999", "none where nurse = n7"];
  const bytes = await writeWorkbook(handoutSheets(await allocate(rows, rules)));
  const book = JSON.parse(run(PYTHON, ["-c", READER], bytes));

  expect(Object.keys(book)).toEqual([
    "Sheet1",
    "By nurse",
    "By day",
    "Left out",
    "Rota",
    "Summary",
  ]);
  expect(book.Sheet1).toHaveLength(1 + rows.length - 2);
  for (const name of names) {
    expect(book.Sheet1).toContainEqual([name, "Mon", [3.1, "0.00"], "007"]);
    expect(book["By day"]).toContainEqual(["Tue", name, [3.1, "0.00"], "007"]);
    expect(book.Rota).toContainEqual([name, "x", "x"]);
  }
  expect(book["Left out"][1]).toEqual(["n7", "nurses"]);
  expect(book.Summary).toContainEqual(["Left out", "1 of 3006 nurses is left out: n7."]);
});
