/** A job's rules as the user sees them: in the words of the data, and guessed until they are changed. */
import { useMemo } from "preact/hooks";
import { type Entry, inOrder, isColumn } from "../../job/entries.ts";
import type { Job, Quota } from "../../job/job.ts";
import type { Joined } from "../../protocol.ts";
import type { Change, Desk } from "../work/use-job.ts";
import { firstRules } from "./first-rules.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";

export interface Rules {
  readonly entries: readonly Entry[];
  readonly quota?: Quota;
  /** With the columns that are computed before `entry`, or else with all. */
  wordsFor(entry?: Entry): Vocabulary;
  readonly onRules: Change<readonly Entry[]>;
}

export function useRules({ job, change }: Desk, joined: Joined | undefined): Rules | undefined {
  return useMemo(() => {
    if (!joined) return undefined;
    const words = vocabularyOf(joined);
    const entriesOf = ({ rules }: Job): readonly Entry[] =>
      rules ? words.spoken(rules) : firstRules(words).map((rule, at) => ({ id: at + 1, rule }));
    const entries = entriesOf(job);
    const columns = entries.flatMap(({ rule }) => (isColumn(rule) ? rule.let : []));
    const all = vocabularyOf(joined, columns);
    return {
      entries,
      quota: words.spoken(job.quota),
      // The computed columns are the first entries.
      wordsFor: (entry) =>
        entry && isColumn(entry.rule)
          ? vocabularyOf(joined, columns.slice(0, entries.indexOf(entry)))
          : all,
      onRules: (next, said) =>
        change((old) => ({ ...old, rules: words.stored(inOrder(next(entriesOf(old)))) }), said),
    };
  }, [job, joined]);
}
