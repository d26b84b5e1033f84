/** A limit as a sentence of menus. */
import type { Bound, WideLimit } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { NumberBox } from "../kit/boxes.tsx";
import { Menu } from "../kit/controls.tsx";
import { numberOf } from "../kit/numerals.ts";
import { ConditionMenus } from "./condition-menus.tsx";
import { GroupMenus, MeasureMenu } from "./measure-menus.tsx";
import { type Editor, hasNumbers } from "./vocabulary.ts";

const AMOUNTS = {
  atMost: "is at most",
  exactly: "is exactly",
  atLeast: "is at least",
  between: "is between",
  "orNone exactly": "is 0, or exactly",
  "orNone atLeast": "is 0, or at least",
  "orNone between": "is 0, or between",
  none: "is 0",
  all: "is all that there are",
} as const;

export function LimitMenus({ value: rule, words, onChange }: Editor<WideLimit>): VNode {
  const { exactly, atLeast, atMost, none, all, orNone, ...rest } = rule;
  const { each, total, mean, distinct, where = [], prefer } = rest;
  const isGrouped = [each ?? []].flat().length > 0;
  const isCount = (total ?? mean) === undefined;
  const condition = (isNeeded: boolean): VNode => (
    <ConditionMenus
      isNeeded={isNeeded}
      value={where}
      words={words}
      onChange={(where) => onChange({ ...rule, where })}
    />
  );
  if ((none || all) && !isGrouped && !prefer && isCount && !distinct && where.length > 0) {
    return (
      <>
        <span>{none ? "Rule out" : "Take"} every pair</span>
        {condition(true)}
      </>
    );
  }

  const fields = (["exactly", "atLeast", "atMost"] as const).filter(
    (field) => rule[field] !== undefined,
  );
  const amount = fields.length > 1 ? "between" : (fields[0] ?? (none ? "none" : "all"));

  function changeAmount(key: string): void {
    const kind = key.replace("orNone ", "");
    const isOrNone = kind !== key;
    const bound = exactly ?? atMost ?? atLeast ?? 1;
    const least = atLeast ?? (isOrNone ? 2 : (exactly ?? 0));
    const changed =
      kind === "between"
        ? { atLeast: least, atMost: bound }
        : {
            [kind]:
              kind === "none" ||
              kind === "all" ||
              (kind === "atLeast" ? (atLeast ?? bound) : bound),
          };
    onChange({ ...rest, ...changed, ...(isOrNone && { orNone: true }) });
  }

  return (
    <>
      {prefer && <span>If at all possible:</span>}
      <GroupMenus
        opening="For each"
        overall="Overall"
        value={each}
        words={words}
        onChange={(each) => onChange({ ...rule, each })}
      />
      <MeasureMenu
        fields={["count", "total", "mean", "distinct"]}
        value={rule}
        words={words}
        onChange={(measure) => onChange({ ...rule, ...measure })}
      />
      <Menu
        label="Amount"
        value={orNone ? `orNone ${amount}` : amount}
        options={Object.entries(AMOUNTS)}
        onChange={changeAmount}
      />
      {fields.map((field, at) => (
        <>
          {at > 0 && <span>and</span>}
          <BoundMenus
            key={field}
            value={rule[field] ?? 1}
            words={words}
            isGrouped={isGrouped}
            isWhole={isCount}
            onChange={(bound) => onChange({ ...rule, [field]: bound })}
          />
        </>
      ))}
      {condition(false)}
    </>
  );
}

function BoundMenus({
  value,
  words,
  isGrouped,
  isWhole,
  onChange,
}: Editor<Bound> & { isGrouped: boolean; isWhole: boolean }): VNode {
  const isColumn = typeof value === "object" && "column" in value;
  const column = isColumn ? (words.find(value.column)?.name ?? value.column) : "";
  const columns = isGrouped
    ? words.columns.filter((own) => words.isCountable(own) && hasNumbers(own))
    : [];
  return (
    <>
      {!isColumn && (
        <NumberBox
          label="Number"
          isWhole={isWhole}
          value={value}
          onChange={(digits) => onChange(numberOf(digits))}
        />
      )}
      {(isColumn || columns.length > 0) && (
        <Menu
          class={isColumn ? undefined : "faint-menu"}
          label="Where the number comes from"
          value={column}
          options={[
            ["", isColumn ? "a fixed number" : "or a column"],
            ...words.options(columns, (label) =>
              label.includes("’s ") ? `the ${label}` : `its ${label}`,
            ),
          ]}
          onChange={(name) => onChange(name ? { column: name } : 1)}
        />
      )}
    </>
  );
}
