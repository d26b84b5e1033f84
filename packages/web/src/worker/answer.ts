/** Solves a question, has the checker judge the result, and words it as the report does. */
import { optimize } from "@exact-matching/assign";
import {
  type AssignProgress,
  type BySide,
  type PairTable,
  type Progress,
  poolFromGraph,
  type Table,
} from "@exact-matching/core";
import { counts, solve } from "@exact-matching/exact";
import { writeJson } from "@exact-matching/io";
import {
  assignmentPage,
  countsPage,
  html,
  type Page,
  page,
  resultPage,
  VERIFIED,
} from "@exact-matching/report/internal/pages";
import { buildProblem, graphWhere, joinedTableFromObjects } from "@exact-matching/rules";
import type { Answer, AssignQuestion, RedQuestion, RequestOf } from "../protocol.ts";
import { highsLoader } from "./highs.ts";
import { readAll } from "./input.ts";

export interface Following {
  /** Stops the search. The check of what it has found always runs to its end. */
  readonly signal: AbortSignal;
  tell(progress: string): void;
}

type Request<Question> = RequestOf<"answer"> & { readonly question: Question };

const CHECKING = "Checking the proof.";

export function answer(request: RequestOf<"answer">, following: Following): Promise<Answer> {
  const { question } = request;
  following.tell("Working.");
  return "rules" in question
    ? byRules({ ...request, question }, following)
    : byRedCount({ ...request, question }, following);
}

async function byRules(
  { input, question, highs }: Request<AssignQuestion>,
  { signal, tell }: Following,
): Promise<Answer> {
  const { pairs, tables, notes } = await readAll(input);
  const built = buildProblem(pairs, question.rules, {
    tables,
    pool: input.pool,
    empty: question.empty,
  });
  const subject = {
    ...built,
    title: input.pairs.name,
    sides: sidesOf(pairs),
    notes: [...notes, ...built.notes],
  };
  const options = { signal, loadHighs: highsLoader(highs) };

  const result = await optimize(built.problem, {
    ...options,
    onProgress: (progress) => tell(standing(progress)),
  });
  tell(CHECKING);
  const content = await assignmentPage({ ...subject, result });
  if (!content.badges.includes(VERIFIED)) return shown(content);
  const chosen = result.pairs
    ? { pairs: result.pairs, rows: built.rowsOf(result.pairs) }
    : undefined;
  return { ...shown(content), files: filesOf(content, result), chosen };
}

async function byRedCount(
  { input, question }: Request<RedQuestion>,
  { signal, tell }: Following,
): Promise<Answer> {
  const { pairs, tables } = await readAll(input);
  const { left, right } = sidesOf(pairs);
  const colored = graphWhere(pairs, question.red, { tables, pool: input.pool });
  const graph = input.pool ? poolFromGraph(colored) : colored;
  const title = input.pairs.name;
  const options = {
    signal,
    cover: question.maximum ? ("maximum" as const) : undefined,
    onProgress: ({ red }: Progress) =>
      tell(red === null ? "Working." : `The best so far has ${red} red.`),
  };
  if (question.command === "counts") {
    const result = await counts(graph, options);
    const content = countsPage({ graph, counts: result, title });
    return { ...shown(content), files: filesOf(content, result) };
  }
  const result = await solve(graph, question.k, { ...options, exact: question.exact });
  tell(CHECKING);
  const content = await resultPage({ graph, result, title });
  if (!content.badges.includes(VERIFIED)) return shown(content);
  const chosen = result.matching
    ? {
        pairs: result.matching,
        rows: tableOf(
          [left, right, "colour"],
          result.matching.map(({ left, right, color }) => [left, right, color]),
        ),
      }
    : undefined;
  return { ...shown(content), files: filesOf(content, result), chosen };
}

function sidesOf({ columns, left, right }: PairTable): BySide<string> {
  return { left: columns[left].heading, right: columns[right].heading };
}

function tableOf(
  headings: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): Table {
  const table = joinedTableFromObjects(
    rows.map((cells) => ({ ...cells })),
    "result",
  );
  return {
    ...table,
    columns: table.columns.map((column, at) => ({ ...column, heading: headings[at] })),
  };
}

function standing({ goal, value, bound }: AssignProgress): string {
  if (goal === null || value === null) return "Looking for a first assignment.";
  return `${goal}: ${value} so far${bound === null ? "" : `, and ${bound} at best`}.`;
}

function shown({ badges, headline, lead, sections, details }: Page): Answer {
  const markup = (content: Page["lead"]): string => html`${content}`.toString();
  return {
    badges,
    markup: {
      headline: markup(headline),
      lead: markup(lead),
      sections: markup(sections),
      details: markup(details),
    },
  };
}

function filesOf(content: Page, result: object): Answer["files"] {
  return {
    result: new Blob([...writeJson(result)], { type: "application/json" }),
    report: new Blob([page(content)], { type: "text/html" }),
  };
}
