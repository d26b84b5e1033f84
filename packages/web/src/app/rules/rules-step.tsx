import type { VNode } from "preact";
import type { Joined, Review } from "../../protocol.ts";
import { Check, NumberBox } from "../controls.tsx";
import { LABELS } from "../page-words.ts";
import { Name, Notes, Step, Trouble } from "../text.tsx";
import { RedForm } from "./red-form.tsx";
import { RuleList } from "./rule-list.tsx";
import type { Settings } from "./settings.ts";

interface Props {
  readonly joined: Joined;
  readonly settings: Settings;
  /** Whether the rules are still the page's own. */
  readonly isSuggested: boolean;
  readonly review?: Review;
  onChange(change: Partial<Settings>): void;
}

export function RulesStep({ joined, settings, isSuggested, review, onChange }: Props): VNode {
  const { mode, rules, red, empty } = settings;
  const { mistakes = new Map<string, string>(), assumed = [], notes = [], error } = review ?? {};
  const needsEmpty = [...mistakes.values()].some((mistake) => mistake.includes("--empty"));
  return (
    <Step number={2} id="rules" title="Your rules">
      <fieldset class="modes" aria-label="The kind of question">
        <Check group="mode" checked={mode === "rules"} onChange={() => onChange({ mode: "rules" })}>
          Limits and goals
        </Check>
        <Check group="mode" checked={mode === "red"} onChange={() => onChange({ mode: "red" })}>
          One partner each, with one quota
        </Check>
      </fieldset>
      {mode === "red" ? (
        <RedForm
          joined={joined}
          settings={settings}
          mistake={mistakes.get(red)}
          onChange={onChange}
        />
      ) : (
        <>
          {isSuggested && (
            <p class="quiet">
              These rules are a first guess from your columns. Change them to say what you need.
            </p>
          )}
          <RuleList
            joined={joined}
            rules={rules}
            mistakes={mistakes}
            onRules={(rules) => onChange({ rules })}
          />
        </>
      )}
      {(needsEmpty || empty !== undefined) && (
        <div class="fields">
          <NumberBox
            labelled
            label={LABELS.empty}
            value={`${empty ?? ""}`}
            onChange={(digits) => onChange({ empty: Number(digits) })}
            onClear={() => onChange({ empty: undefined })}
          />
        </div>
      )}
      {mode === "rules" && assumed.length > 0 && (
        <p class="note assumed">
          Unless a rule says otherwise, it is assumed that{" "}
          {assumed.map((rule, at) => [at > 0 && ", and that ", inWords(rule)])}.
        </p>
      )}
      <Trouble text={error} />
      <Notes notes={notes} />
    </Step>
  );
}

function inWords(assumed: string): VNode | string {
  const [, side] = assumed.match(/^each (.*): at most 1$/s) ?? [];
  return side === undefined ? (
    "making as many pairs as possible comes before any goal"
  ) : (
    <>
      each <Name text={side} /> is in one pair at most
    </>
  );
}
