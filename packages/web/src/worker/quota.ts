/** The paper's question, answered in the words of the job: names and pairs, not vertices and edges. */
import type { ChosenPair, Edge, HallViolator, Run as Range } from "@exact-matching/core";
import { type LoadedProblem, loadProblem } from "@exact-matching/engine/internal/assignment";
import { cellText, formatPredicate } from "@exact-matching/engine/internal/language";
import {
  answerCounts,
  answerSolve,
  loadGraph,
  type MatchingResult,
} from "@exact-matching/engine/internal/matching";
import { html, type Page, VERIFIED } from "@exact-matching/report/internal/pages";
import type { Quota } from "../job/job.ts";
import type { Answer, Run } from "../protocol.ts";
import { alternativesOf, chosenOf } from "./chosen.ts";
import { commandsOf } from "./command.ts";
import { engineInput } from "./input.ts";
import { CHECKING, type Following, SETTLED, shown } from "./shown.ts";

type Content = Page["lead"];

export async function byQuota(run: Run<Quota>, { signal, tell }: Following): Promise<Answer> {
  const { where, ask, k, maximum } = run.question;
  const redWhere = formatPredicate(where);
  const { file, options: reading } = await engineInput(run.input);
  const options = { ...reading, empty: run.empty };
  const loaded = await loadGraph(file, { ...options, redWhere });
  const search: Parameters<typeof answerCounts>[1] = {
    signal,
    cover: maximum ? "maximum" : undefined,
    onProgress: ({ phase, red }) => {
      if (phase.startsWith("checking")) tell(CHECKING);
      else tell(red === null ? "Working." : `The best so far has ${red} in the quota.`);
    },
  };
  const commands = commandsOf(run, loaded.reading);
  const top = { title: loaded.title ?? "Assignment", sections: false as const };
  const counting = html`The quota counts the pairs where <code>${redWhere}</code>.`;

  if (ask === "counts") {
    const { result } = await answerCounts(loaded, search);
    const { complete, counts, undecided } = result;
    const content: Page = {
      ...top,
      badges: [
        complete ? { text: "complete", tone: "good" } : { text: "unknown", tone: "warning" },
      ],
      headline:
        complete && counts.length === 0 ? NO_COVER : `The quota can be ${inWords(counts) || "…"}.`,
      lead: [
        counting,
        undecided.length > 0 && ` Not decided: ${inWords(undecided)}.`,
        " This list carries no proof. Asking for one exact number gives one.",
      ],
    };
    return {
      ...shown(result, content, loaded.remarks),
      commands,
      standing: complete ? SETTLED : [1],
    };
  }

  const { result } = await answerSolve(loaded, k, { ...search, exact: ask === "exact" });
  const { status, matching, red } = result;
  // The same pairs as a problem, which knows the user's rows. Its last goal counts the quota.
  const rows = await loadProblem(file, [`maximize count where ${redWhere}`], options);
  const chosen = matching ? chosenOf(rows, asChosen(rows, matching)) : undefined;
  const content: Page = {
    ...top,
    badges: [{ text: status, tone: status === "optimal" ? "good" : "warning" }, VERIFIED],
    headline: headline(result),
    lead: [counting, " ", matching ? leftOut(rows, matching) : obstacle(result)],
    pairs: chosen && table(chosen.rows),
  };
  return {
    ...shown(result, content, loaded.remarks),
    commands,
    standing: status !== "unknown" ? SETTLED : red === null ? [] : [1, red],
    chosen,
    sheets: chosen && [chosen.rows],
  };
}

const NO_COVER = "Not everyone can have a partner.";

function headline(result: MatchingResult): string {
  const { k, exact, red, matching } = result;
  if (result.status === "infeasible" && result.reason === "cover") return NO_COVER;
  if (!matching) return `No assignment has ${exact ? "exactly" : "at most"} ${k} in the quota.`;
  const share = `${red} of the ${matching.length} pairs ${red === 1 ? "is" : "are"} in the quota`;
  if (result.status !== "optimal") return `So far, ${share}.`;
  return exact ? `${share}, as asked.` : `${share}, the most that a limit of ${k} allows.`;
}

function obstacle(result: MatchingResult): Content {
  if (result.status !== "infeasible") return false;
  const { hall } = result.certificate as { hall?: HallViolator };
  if (hall) {
    const partners = hall.partners.length > 0 ? html`only ${names(hall.partners)}` : "nobody";
    return html`${names(hall.vertices)} can go with ${partners}.`;
  }
  const near = Object.values(result.nearest ?? {}).filter((count) => count !== null);
  return near.length > 0 && `The nearest that is possible: ${near.join(" or ")}.`;
}

function leftOut({ problem, sides }: LoadedProblem, matching: readonly Edge[]): Content {
  const lists = (problem.pool ? (["left"] as const) : (["left", "right"] as const)).flatMap(
    (side) => {
      const placed = new Set(
        matching.flatMap((pair) => (problem.pool ? [pair.left, pair.right] : pair[side])),
      );
      const out = problem[`${side}Names`].filter((name) => !placed.has(name));
      const whose = problem.pool ? "" : ` (${sides[side]})`;
      return out.length > 0 ? html`Left out${whose}: ${names(out)}. ` : [];
    },
  );
  return lists.length > 0 ? lists : "Nobody is left out.";
}

function asChosen({ problem }: LoadedProblem, matching: readonly Edge[]): ChosenPair[] {
  const find = alternativesOf(problem);
  const counts = problem.goals.at(-1)?.coefficient ?? [];
  return matching.map(({ left, right, color }) => {
    const all = find({ left, right });
    const alternative = all.findIndex((pair) => (counts[pair] !== 0) === (color === "red"));
    return { left, right, ...(all.length > 1 && { alternative }) };
  });
}

function names(list: readonly string[]): Content {
  return list.map((name, at) => html`${at > 0 && ", "}<bdi>${name}</bdi>`);
}

function table({ columns, rowCount }: NonNullable<Answer["chosen"]>["rows"]): Content {
  const row = (_: unknown, at: number): Content =>
    html`<tr>${columns.map((column) => html`<td><bdi>${cellText(column, at)}</bdi></td>`)}</tr>`;
  const headings = columns.map(({ heading }) => html`<th scope="col"><bdi>${heading}</bdi></th>`);
  return html`<table><thead><tr>${headings}</tr></thead><tbody>${Array.from({ length: rowCount }, row)}</tbody></table>`;
}

function inWords(ranges: readonly Range[]): string {
  const each = ranges.map(({ from, to, step }) => {
    if (to - from <= step) return [...new Set([from, to])].join(", ");
    return `${from} to ${to}${step > 1 ? ` in steps of ${step}` : ""}`;
  });
  return each.join(", ");
}
