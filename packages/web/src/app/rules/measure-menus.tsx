/** What limits and goals have in common: the groups that they are about, and what they measure. */
import type { WideLimit } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { NumberBox } from "../kit/boxes.tsx";
import { Menu, type Option } from "../kit/controls.tsx";
import { dayAmong, type Editor, hasNumbers } from "./vocabulary.ts";

type Keys = WideLimit["each"];

/** No heading has a line break. */
const [ANOTHER, RUNNING] = ["\nanother", "\nrunning"];

interface GroupProps extends Editor<Keys> {
  /** What stands before the first column. */
  readonly opening: string;
  /** If given, there may be no group. */
  readonly overall?: string;
}

export function GroupMenus({ value, words, opening, overall, onChange }: GroupProps): VNode {
  const keys = [value ?? []].flat();
  const columns = words.columns.filter(words.isCountable);
  const nameOf = (key: (typeof keys)[number]): string => {
    const name = typeof key === "string" ? key : key.column;
    return words.find(name)?.name ?? name;
  };
  const unused = columns.filter(({ name }) => !keys.map(nameOf).includes(name));
  const days = dayAmong(unused) ?? unused.find(hasNumbers);

  function change(at: number, name: string): void {
    const key = keys[at];
    if (name === ANOTHER)
      onChange([...keys, (unused.find(({ numeric }) => !numeric) ?? unused[0]).name]);
    else if (name === RUNNING && days) onChange([...keys, { running: 7, column: days.name }]);
    else if (name === "") onChange(keys.toSpliced(at, 1));
    else onChange(keys.toSpliced(at, 1, typeof key === "object" ? { ...key, column: name } : name));
  }

  return (
    <>
      {(keys.length > 0 ? keys : [""]).map((key, at) => {
        const isRun = typeof key === "object";
        const lead = at > 0 ? "and" : opening;
        const drop = keys.length > 1 ? "(drop this)" : overall;
        return (
          <>
            {isRun && (
              <>
                <span>{at > 0 ? "and any" : opening}</span>
                <NumberBox
                  isWhole
                  label="How many in a row"
                  value={key.running}
                  onChange={(digits) =>
                    onChange(keys.with(at, { ...key, running: Number(digits) }))
                  }
                />
              </>
            )}
            <Menu
              label="Group"
              value={key === "" ? "" : nameOf(key)}
              options={[
                ...(drop ? [["", drop] as const] : []),
                ...words.options(columns, (label) =>
                  isRun ? `in a row of ${label}` : `${lead} ${label}`,
                ),
                ...(keys.length > 0 && unused.length > 0
                  ? [[ANOTHER, "…and a further column", "More"] as const]
                  : []),
                ...(days ? [[RUNNING, "…and any run of days", "More"] as const] : []),
              ]}
              onChange={(name) => change(at, name)}
            />
          </>
        );
      })}
    </>
  );
}

const MEASURES = {
  column: ["", "Of one pair"],
  total: ["the total of", "A total"],
  mean: ["the average of", "An average"],
  distinct: ["the number of different", "Different values"],
} as const;

type Field = keyof typeof MEASURES;
export type Measure = { readonly [Own in Field]?: string };

interface MeasureProps extends Editor<Measure> {
  /** "count" is the number of pairs. */
  readonly fields: readonly (Field | "count")[];
}

/** Its new value has every field, so that it can be spread over the rule. */
export function MeasureMenu({ value, words, fields, onChange }: MeasureProps): VNode {
  const own = fields.filter((field) => field !== "count");
  const chosen = own.find((field) => value[field] !== undefined);
  const column = chosen && (words.find(value[chosen] as string)?.name ?? value[chosen]);
  function optionsOf(field: Field): Option[] {
    const [lead, group] = MEASURES[field];
    const names = words.columns
      .filter((column) => words.isCountable(column) && (field === "distinct" || hasNumbers(column)))
      .map(({ name }) => name);
    return [...new Set(field === chosen ? [...names, column as string] : names)].map((name) => [
      `${field} ${name}`,
      `${lead} ${words.label(name)}`.trim(),
      fields.length > 1 ? group : undefined,
    ]);
  }
  return (
    <Menu
      label="What is counted"
      value={chosen ? `${chosen} ${column}` : ""}
      options={[
        ...(fields.includes("count") ? [["", "the number of pairs"] as const] : []),
        ...own.flatMap(optionsOf),
      ]}
      onChange={(key) =>
        onChange(
          Object.fromEntries(
            own.map((field) => [
              field,
              key.startsWith(`${field} `) ? key.slice(field.length + 1) : undefined,
            ]),
          ),
        )
      }
    />
  );
}
