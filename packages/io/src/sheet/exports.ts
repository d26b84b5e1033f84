/** The rows that the makers of forms and polls put around the answers. */
import { isTotalsHeading } from "../table/headings.ts";
import { filled } from "../table/rows.ts";
import type { Sheet } from "./sheet.ts";

export function withoutExportRows(sheet: Sheet): Sheet {
  return (
    withQualtricsHeader(sheet) ??
    withSurveyMonkeyHeader(sheet) ??
    withoutDoodleComments(sheet) ??
    sheet
  );
}

/** Qualtrics heads a column with a code, the question, and in CSV an id. Only the question is kept. */
function withQualtricsHeader(sheet: Sheet): Sheet | undefined {
  const [codes, questions, ids] = sheet.sample;
  const hasIds = ids?.cells[0].startsWith('{"ImportId"');
  if (!hasIds && !(codes.cells[0] === "StartDate" && questions?.cells[0] === "Start Date"))
    return undefined;
  // The parts of one question are Q2_1, Q2_2, and so on, and end in " - " and the option.
  const stemOf = (at: number): string | undefined => /^(.+)_\d+$/.exec(codes.cells[at] ?? "")?.[1];
  const cells = questions.cells.map((question, at) => {
    const siblings = questions.cells.filter((_, other) => stemOf(other) === stemOf(at));
    const shares = (end: number): boolean =>
      siblings.every((text) => text.startsWith(question.slice(0, end + 3)));
    const end = [...question.matchAll(/ - /g)].findLast(({ index }) => shares(index))?.index;
    if (stemOf(at) === undefined || end === undefined) return question || (codes.cells[at] ?? "");
    return `${question.slice(0, end)} [${question.slice(end + 3)}]`;
  });
  return withHeader(sheet, "Qualtrics", hasIds ? 3 : 2, cells);
}

/** SurveyMonkey has each question once, and under it the options, or just "Response". */
function withSurveyMonkeyHeader(sheet: Sheet): Sheet | undefined {
  const [questions, options] = sheet.sample;
  if (questions.cells[0] !== "Respondent ID" || options?.cells[0] !== "") return undefined;
  const cells = options.cells.map((option, at) => {
    const question = questions.cells.slice(0, at + 1).findLast((cell) => cell !== "") ?? "";
    return /^(?:(?:Open-Ended )?Response)?$/.test(option) ? question : `${question} [${option}]`;
  });
  return withHeader(sheet, "SurveyMonkey", 2, [...cells, ...questions.cells.slice(cells.length)]);
}

/** The sheet with one row of headings in place of its first rows. */
function withHeader(sheet: Sheet, maker: string, rows: number, cells: readonly string[]): Sheet {
  return {
    ...sheet,
    sample: [{ ...sheet.sample[rows - 1], cells }, ...sheet.sample.slice(rows)],
    notes: [`Read ${maker}'s ${rows} rows of headings as one.`],
    corrections: [`${maker}'s rows of headings are now read as one.`],
  };
}

/** Doodle lists the comments below the row that counts the answers. */
function withoutDoodleComments(sheet: Sheet): Sheet | undefined {
  const isPoll = /^poll\b|doodle\.com/i.test(sheet.sample[0].cells[0]);
  const rows = isPoll ? [...sheet.rows] : sheet.sample;
  const end = rows.findIndex(
    (row, at) =>
      at > 1 &&
      filled(row) === 1 &&
      /^(?:comments|kommentare|commentaires)$/i.test(row.cells[0]) &&
      (isPoll || isTotalsHeading(rows[at - 1].cells[0])),
  );
  if (end < 0) return undefined;
  return {
    ...sheet,
    sample: sheet.sample.slice(0, end),
    rows: rows.slice(0, end),
    utf8: undefined,
    notes: [`Skipped the comments from line ${rows[end].line} on.`],
    corrections: ["A poll's comments are no longer read as answers."],
  };
}
