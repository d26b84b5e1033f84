/** A goal as a sentence of menus. */
import type { WideGoal } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import type { Lottery } from "../../job/entries.ts";
import { TextBox } from "../kit/boxes.tsx";
import { Menu } from "../kit/controls.tsx";
import { ConditionMenus } from "./condition-menus.tsx";
import { GroupMenus, MeasureMenu } from "./measure-menus.tsx";
import type { Editor } from "./vocabulary.ts";

export function GoalMenus({ value: rule, words, onChange }: Editor<WideGoal>): VNode {
  const { goal, worst, per, where = [] } = rule;
  const change = (changed: Partial<WideGoal>): void => onChange({ ...rule, ...changed });
  const groups = (opening: string): VNode => (
    <GroupMenus opening={opening} value={per} words={words} onChange={(per) => change({ per })} />
  );
  const measure = (...fields: ("count" | "total" | "distinct" | "column")[]): VNode => (
    <MeasureMenu fields={fields} value={rule} words={words} onChange={change} />
  );
  const direction = (
    <Menu
      label="Direction"
      value={goal}
      options={[
        ["minimize", "as small as possible"],
        ["maximize", "as large as possible"],
      ]}
      onChange={(own) => change({ goal: own as WideGoal["goal"] })}
    />
  );

  function sentence(): (VNode | false)[] {
    if (goal === "balance") return [<span>Spread the pairs evenly over</span>, groups("each")];
    if (!worst) return [<span>Make</span>, measure("count", "total", "distinct"), direction];
    const extreme = goal === "minimize" ? "largest" : "smallest";
    if (per === undefined) {
      return [
        <span>Make the {extreme}</span>,
        measure("column"),
        <span>of any pair</span>,
        direction,
      ];
    }
    return [<span>Make</span>, measure("count", "total"), groups("of the worst-off"), direction];
  }

  return (
    <>
      {sentence()}
      <ConditionMenus value={where} words={words} onChange={(where) => change({ where })} />
    </>
  );
}

export function LotteryMenus({ value, onChange }: Editor<Lottery>): VNode {
  return (
    <>
      <span>Draw lots, with the seed</span>
      <TextBox
        class="word"
        label="Seed"
        value={`${value.lottery}`}
        faultOf={(text) => (text.trim() === "" ? "Type a number or a word." : undefined)}
        onChange={(seed) => onChange({ lottery: seed.trim() })}
      />
      <span class="note">Announce it beforehand, and anyone can repeat the draw.</span>
    </>
  );
}
