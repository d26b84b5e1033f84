/** A rule as a sentence of menus. */
import type {
  Bound,
  GoalRule,
  KnownColumn,
  LimitRule,
  Rule,
} from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { Menu, NumberBox, type Option } from "../controls.tsx";
import { ConditionMenus, columnNamed } from "./condition-menus.tsx";

interface Props<Part> {
  readonly value: Part;
  readonly columns: readonly KnownColumn[];
  onChange(value: Part): void;
}

/** No heading is this. */
const ANOTHER = "\n";

const AMOUNTS = {
  atMost: "is at most",
  exactly: "is exactly",
  atLeast: "is at least",
  between: "is between",
  none: "is none",
  all: "is all that there are",
} as const;

export function RuleMenus({ value: rule, columns, onChange }: Props<Rule>): VNode {
  // In a pool, a column of the names counts at both ends of a pair or not at all.
  const isPool = columns.some(({ side }) => side === "both");
  const counted = columns.filter(({ side }) => !isPool || side === "both" || side === undefined);
  return (
    <div class="sentence">
      {"goal" in rule ? (
        <GoalMenus value={rule} columns={counted} onChange={onChange} />
      ) : (
        <LimitMenus value={rule} columns={counted} onChange={onChange} />
      )}
      <ConditionMenus
        value={rule.where ?? []}
        columns={columns}
        onChange={(where) => onChange({ ...rule, where })}
      />
    </div>
  );
}

function GoalMenus({ value: rule, columns, onChange }: Props<GoalRule>): VNode {
  return (
    <>
      <span>Make</span>
      <TotalMenu
        value={rule.total}
        columns={columns}
        onChange={(total) => onChange({ ...rule, total })}
      />
      <Menu
        label="Direction"
        value={rule.goal}
        options={[
          ["minimize", "as small as possible"],
          ["maximize", "as large as possible"],
        ]}
        onChange={(goal) => onChange({ ...rule, goal: goal as GoalRule["goal"] })}
      />
    </>
  );
}

function LimitMenus({ value: rule, columns, onChange }: Props<LimitRule>): VNode {
  const { total, where, exactly, atLeast, atMost } = rule;
  const each = [rule.each ?? []].flat().map((name) => columnNamed(columns, name)?.name ?? name);
  const fields = (["exactly", "atLeast", "atMost"] as const).filter(
    (field) => rule[field] !== undefined,
  );
  const amount = fields.length > 1 ? "between" : (fields[0] ?? (rule.none ? "none" : "all"));
  const unused = columns.find(({ name, numeric }) => !numeric && !each.includes(name));

  function changeGroup(at: number, name: string): void {
    if (name === ANOTHER && unused) onChange({ ...rule, each: [...each, unused.name] });
    else onChange({ ...rule, each: each.toSpliced(at, 1, ...(name === "" ? [] : [name])) });
  }

  function changeAmount(kind: string): void {
    const bound = exactly ?? atMost ?? atLeast ?? 1;
    const changed =
      kind === "between"
        ? { atLeast: atLeast ?? exactly ?? 0, atMost: bound }
        : { [kind]: kind === "none" || kind === "all" || bound };
    onChange({ each, total, where, ...changed });
  }

  return (
    <>
      {(each.length > 0 ? each : [""]).map((name, at) => (
        <Menu
          label="Group"
          value={name}
          options={[
            ["", at > 0 ? "(drop this)" : "Overall"],
            ...[...new Set([...columns.map(({ name }) => name), ...each])].map(
              (own): Option => [own, `${at > 0 ? "and" : "For each"} ${own}`],
            ),
            ...(each.length > 0 && unused ? [[ANOTHER, "…and by a further column"] as const] : []),
          ]}
          onChange={(own) => changeGroup(at, own)}
        />
      ))}
      <TotalMenu
        value={total}
        columns={columns}
        onChange={(total) => onChange({ ...rule, total })}
      />
      <Menu
        label="Amount"
        value={amount}
        options={Object.entries(AMOUNTS)}
        onChange={changeAmount}
      />
      {fields.map((field, at) => (
        <>
          {at > 0 && <span>and</span>}
          <BoundBox
            value={rule[field] ?? 1}
            columns={each.length > 0 ? columns : []}
            onChange={(bound) => onChange({ ...rule, [field]: bound })}
          />
        </>
      ))}
    </>
  );
}

function TotalMenu({ value, columns, onChange }: Props<string | undefined>): VNode {
  const total = value && (columnNamed(columns, value)?.name ?? value);
  return (
    <Menu
      label="What is counted"
      value={total ?? ""}
      options={[["", "the number of pairs"], ...numberOptions(columns, total, "the total of")]}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}

function BoundBox({ value, columns, onChange }: Props<Bound>): VNode {
  const typed = typeof value === "object" && "column" in value ? value.column : undefined;
  const column = typed && (columnNamed(columns, typed)?.name ?? typed);
  const options = numberOptions(columns, column, "its");
  return (
    <>
      {column === undefined && (
        <NumberBox
          label="Number"
          value={typeof value === "object" && "decimal" in value ? value.decimal : `${value}`}
          onChange={(decimal) => onChange({ decimal })}
        />
      )}
      {options.length > 0 && (
        <Menu
          isFaint={!column}
          label="Where the number comes from"
          value={column ?? ""}
          options={[["", column ? "a fixed number" : "or from a column"], ...options]}
          onChange={(name) => onChange(name ? { column: name } : 1)}
        />
      )}
    </>
  );
}

/** The columns of numbers, and whichever is chosen. */
function numberOptions(
  columns: readonly KnownColumn[],
  chosen: string | undefined,
  words: string,
): Option[] {
  const names = columns.filter(({ numeric }) => numeric).map(({ name }) => name);
  return [...new Set(chosen ? [...names, chosen] : names)].map((name) => [
    name,
    `${words} ${name}`,
  ]);
}
