import { formatPredicate } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type Entry, groupOf, type Statement, textOf, withAdded } from "../../job/entries.ts";
import { isFromLists, type Job, nextId } from "../../job/job.ts";
import type { Review } from "../../protocol.ts";
import { NumberBox } from "../kit/boxes.tsx";
import { Button, Check, FileButton } from "../kit/controls.tsx";
import { LABELS } from "../kit/page-words.ts";
import { focusStep, Name, Notes, Step, Trouble } from "../kit/text.tsx";
import type { Desk } from "../work/use-job.ts";
import { firstQuota, type Idea, ideasFor, pairNumbers } from "./first-rules.ts";
import { QuotaForm } from "./quota-form.tsx";
import { RuleGroup } from "./rule-group.tsx";
import type { Rules } from "./use-rules.ts";
import type { Vocabulary } from "./vocabulary.ts";

interface Props {
  readonly desk: Desk;
  readonly rules: Rules;
  readonly review?: Review;
  onOpen(files: readonly File[]): void;
  /** Present if there are two goals to compare. */
  readonly onCompare?: (() => void) | false;
}

export function RulesStep({
  desk: { job, change },
  rules,
  review,
  onOpen,
  onCompare,
}: Props): VNode {
  const { entries, quota, wordsFor, onRules } = rules;
  const { mistakes = new Map<string, string>(), assumed = [], notes = [], error } = review ?? {};
  const [showsText, setShowsText] = useState(false);
  const words = wordsFor();
  const set = (changed: Partial<Job>): void => change((old) => ({ ...old, ...changed }));
  const needsEmpty = [...mistakes.values()].some((mistake) => mistake.includes("--empty"));
  const shared = { entries, wordsFor, showsText, mistakes, onRules };
  const statements = entries.flatMap(({ rule }) => (typeof rule === "string" ? [] : rule));

  function take({ rule, instead }: Omit<Idea, "text">): void {
    const isInstead = (entry: Entry): boolean =>
      !!instead && textOf(entry.rule) === textOf(instead);
    focusStep("your-rules");
    onRules((old) =>
      instead
        ? old.map((entry) => (isInstead(entry) ? { ...entry, rule } : entry))
        : withAdded(old, { id: nextId(old), rule }),
    );
  }

  const total = pairNumbers(words).at(-1)?.name;
  const goal = (goal: "minimize" | "maximize"): Statement => ({ goal, total });
  const columns = <RuleGroup group="columns" {...shared} />;
  const hasColumns =
    isFromLists(job.data) || entries.some(({ rule }) => groupOf(rule) === "columns");
  return (
    <Step number={2} id="your-rules" title="Your rules">
      {quota ? (
        <QuotaForm
          value={quota}
          words={words}
          mistake={mistakes.get(formatPredicate(quota.where))}
          onChange={(changed) => set({ quota: words.stored(changed) })}
        />
      ) : (
        <>
          {!job.rules && (
            <p class="quiet">
              These are a first guess from your columns. Change them to say what you need.
            </p>
          )}
          {hasColumns && columns}
          <RuleGroup group="musts" {...shared}>
            <div class="actions ideas">
              {ideasFor(words, statements).map((idea) => (
                <Button key={idea.text} onClick={() => take(idea)}>
                  <Name text={idea.text} />
                </Button>
              ))}
            </div>
          </RuleGroup>
          <RuleGroup group="goals" {...shared}>
            {total !== undefined && !entries.some(({ rule }) => groupOf(rule) === "goals") && (
              <div class="actions ideas">
                <span>
                  In the column <Name text={total} />,
                </span>
                <Button onClick={() => take({ rule: goal("minimize") })}>smaller is better</Button>
                <Button onClick={() => take({ rule: goal("maximize") })}>larger is better</Button>
              </div>
            )}
            {onCompare !== undefined && (
              <Button class="link" onClick={onCompare}>
                Compare the two goals
              </Button>
            )}
          </RuleGroup>
          {assumed.length > 0 && (
            <p class="note assumed">
              Unless a rule says otherwise, it is assumed that{" "}
              {assumed.map((rule, at) => [at > 0 && ", and that ", inWords(rule, words)])}.
            </p>
          )}
        </>
      )}
      {(needsEmpty || job.empty !== undefined) && (
        <div class="fields">
          <NumberBox
            labelled
            label={LABELS.empty}
            value={job.empty}
            onChange={(digits) => set({ empty: Number(digits) })}
            onClear={() => set({ empty: undefined })}
          />
        </div>
      )}
      <Trouble text={error} />
      <Notes notes={notes} />
      <details class="aside" open={!!quota || undefined}>
        <summary>More ways to set rules</summary>
        {!quota && !hasColumns && columns}
        <Check checked={showsText} onChange={setShowsText}>
          Show the rules as text
        </Check>
        <Check
          checked={!!quota}
          onChange={(isOn) =>
            set({
              quota: isOn
                ? { where: words.stored(firstQuota(words)), ask: "most", k: 1, maximum: false }
                : undefined,
            })
          }
        >
          One partner each, with one quota <span class="quiet">in place of the rules</span>
        </Check>
        <div class="actions">
          <FileButton onFiles={onOpen}>Open saved rules</FileButton>
        </div>
      </details>
    </Step>
  );
}

function inWords(assumed: string, words: Vocabulary): VNode | string {
  const [, side] = assumed.match(/^each \[?(.*?)\]?: at most 1$/s) ?? [];
  return side === undefined ? (
    "making as many pairs as possible comes before any goal"
  ) : (
    <>
      each <Name text={words.label(side)} /> is in one pair at most
    </>
  );
}
