/** The paper's question: one partner each, no costs, and one kind of pair that is counted. */
import type { VNode } from "preact";
import type { Quota } from "../../job/job.ts";
import { NumberBox } from "../kit/boxes.tsx";
import { Check, Menu } from "../kit/controls.tsx";
import { Trouble } from "../kit/text.tsx";
import { ConditionMenus } from "./condition-menus.tsx";
import type { Editor } from "./vocabulary.ts";

const ASKS: Readonly<Record<Quota["ask"], string>> = {
  most: "As many of them as possible, up to",
  exact: "Exactly this many of them:",
  counts: "Every possible number of them",
};

export function QuotaForm({
  value: quota,
  words,
  mistake,
  onChange,
}: Editor<Quota> & { mistake?: string }): VNode {
  const { where, ask, k, maximum } = quota;
  const change = (changed: Partial<Quota>): void => onChange({ ...quota, ...changed });
  return (
    <>
      <fieldset class={mistake ? "card faulty" : "card"} aria-label="The quota" tabIndex={-1}>
        <div class="sentence">
          <span>The quota counts the pairs</span>
          <ConditionMenus
            isNeeded
            value={where}
            words={words}
            onChange={(where) => change({ where })}
          />
        </div>
        <Trouble text={mistake} />
      </fieldset>
      <div class="card sentence">
        <Menu
          label="Question"
          value={ask}
          options={Object.entries(ASKS)}
          onChange={(own) => change({ ask: own as Quota["ask"] })}
        />
        {ask !== "counts" && (
          <NumberBox
            isWhole
            label="Size of the quota"
            value={k}
            onChange={(digits) => change({ k: Number(digits) })}
          />
        )}
      </div>
      <Check checked={maximum} onChange={(maximum) => change({ maximum })}>
        If not everyone can have a partner, make as many pairs as possible
      </Check>
    </>
  );
}
