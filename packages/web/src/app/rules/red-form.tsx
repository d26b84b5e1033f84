/** The paper's question: one partner each, no costs, and one kind of pair that is counted. */
import { formatCondition, parseCondition } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import type { Joined } from "../../protocol.ts";
import { Check, Menu, NumberBox } from "../controls.tsx";
import { ConditionMenus } from "./condition-menus.tsx";
import { attempt, RuleCard } from "./rule-card.tsx";

const ASKS = {
  most: "As many red pairs as possible, up to",
  exact: "Exactly this many red pairs:",
  counts: "Every possible number of red pairs",
} as const;

export interface RedSettings {
  readonly red: string;
  readonly ask: keyof typeof ASKS;
  readonly k: number;
  readonly maximum: boolean;
}

interface Props {
  readonly joined: Joined;
  readonly settings: RedSettings;
  readonly mistake?: string;
  onChange(change: Partial<RedSettings>): void;
}

export function RedForm({
  joined,
  settings: { red, ask, k, maximum },
  mistake,
  onChange,
}: Props): VNode {
  const { parsed, mistake: misspelt } = attempt(parseCondition, red);
  const menus = parsed && (
    <div class="sentence">
      <span>A pair counts as red</span>
      <ConditionMenus
        isNeeded
        value={parsed}
        columns={joined.columns}
        onChange={(condition) => onChange({ red: formatCondition(condition) })}
      />
    </div>
  );
  return (
    <>
      <RuleCard
        label="Red pairs"
        text={red}
        mistake={misspelt ?? mistake}
        menus={menus}
        onText={(red) => onChange({ red })}
      />
      <div class="card sentence">
        <Menu
          label="Question"
          value={ask}
          options={Object.entries(ASKS)}
          onChange={(ask) => onChange({ ask: ask as RedSettings["ask"] })}
        />
        {ask !== "counts" && (
          <NumberBox
            isWhole
            label="Number of red pairs"
            value={`${k}`}
            onChange={(k) => onChange({ k: Number(k) })}
          />
        )}
      </div>
      <Check checked={maximum} onChange={(maximum) => onChange({ maximum })}>
        If not everyone can have a partner, make as many pairs as possible
      </Check>
    </>
  );
}
