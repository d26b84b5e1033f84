/** What a job asks of the solver. */
import {
  type Entry,
  entryOf,
  groupOf,
  inOrder,
  isLimit,
  isLottery,
  textOf,
  textsOf,
  withAdded,
} from "../../job/entries.ts";
import { type Data, type Job, nextId } from "../../job/job.ts";
import type { Advice } from "../../protocol.ts";
import type { Rules } from "../rules/use-rules.ts";
import { type Answered, type Asked, isSame } from "../work/use-solver.ts";

export function askedBy(
  { data, empty }: Job,
  { entries, quota }: Pick<Rules, "entries" | "quota">,
): Asked {
  return { data, empty, question: quota ?? { command: "assign", rules: textsOf(entries) } };
}

/** The whole curve, whichever of its points the rules hold. */
export function comparisonOf({ data, empty }: Job, { entries, quota }: Rules): Asked | undefined {
  const goals = entries.filter(({ rule }) => groupOf(rule) === "goals");
  if (quota || goals.length !== 2 || goals.some(({ rule }) => isLottery(rule))) return undefined;
  const rules = textsOf(entries.filter(({ isPoint }) => !isPoint));
  return { data, empty, question: { command: "tradeoff", rules } };
}

/** What has changed since an answer was found. */
export type Staleness = "data" | "rules";

/** The latest answer to one of the job's questions, or else to any that it had before. */
export function standingAnswer(
  answers: readonly Answered[],
  data: Data,
  questions: readonly (Asked | undefined)[] = [],
): { latest?: Answered; stale?: Staleness } {
  const own = answers.filter(({ isAside, asked }) => !isAside && asked.data.id === data.id);
  const current = own.find(({ asked }) => questions.some((now) => isSame(now, asked)));
  if (current || own.length === 0) return { latest: current };
  return { latest: own[0], stale: isSame(own[0].asked.data, data) ? "rules" : "data" };
}

export function withPoint(entries: readonly Entry[], rule: string): Entry[] {
  const others = entries.filter(({ isPoint }) => !isPoint);
  return withAdded(others, { ...entryOf(nextId(others), rule), isPoint: true });
}

/** A rule that the advice leaves alone stays as it is, and one that it rewrites keeps its note. */
export function withAdvice(entries: readonly Entry[], { rules }: Advice): Entry[] {
  const unused = [...entries];
  const kept = rules.map((text) => {
    const at = unused.findIndex(({ rule }) => textOf(rule) === text);
    return at < 0 ? undefined : unused.splice(at, 1)[0];
  });
  function rewritten(text: string, at: number): Entry {
    const entry = entryOf(nextId(entries) + at, text);
    const old = unused.findIndex(({ rule }) => subjectOf(rule) === subjectOf(entry.rule));
    return old < 0 ? entry : { ...entry, note: unused.splice(old, 1)[0].note };
  }
  return inOrder(rules.map((text, at) => kept[at] ?? rewritten(text, at)));
}

/** A limit without its amount. */
function subjectOf(rule: Entry["rule"]): string {
  if (!isLimit(rule)) return textOf(rule);
  const { each, total, mean, distinct, where } = rule;
  return textOf({ each, total, mean, distinct, where, none: true });
}
