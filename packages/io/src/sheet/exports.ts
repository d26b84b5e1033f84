/** The rows that the makers of forms and polls put around the answers. */
import { isTotalsHeading } from "../table/headings.ts";
import { filled, type Row } from "../table/rows.ts";
import type { Sheet } from "./sheet.ts";

export function withoutExportRows(sheet: Sheet): Sheet {
  return withQualtricsHeader(sheet) ?? withoutDoodleComments(sheet) ?? sheet;
}

/** Qualtrics heads a column with a code, the question, and in CSV an id. Only the question is kept. */
function withQualtricsHeader(sheet: Sheet): Sheet | undefined {
  const [codes, questions, ids] = sheet.sample;
  const hasIds = ids?.cells.every((cell) => cell.startsWith('{"ImportId"'));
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
  const header: Row = { ...(hasIds ? ids : questions), cells };
  return {
    ...sheet,
    sample: [header, ...sheet.sample.slice(hasIds ? 3 : 2)],
    notes: [`Of Qualtrics's rows of headings, read the questions on line ${questions.line}.`],
    corrections: ["Qualtrics's further rows of headings are no longer read as answers."],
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
