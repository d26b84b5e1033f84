/** The columns that the menus offer, and what to call them. */
import type { Side } from "@exact-matching/core";
import { renamed } from "../../job/entries.ts";
import type { Joined, MenuColumn } from "../../protocol.ts";
import type { Option } from "../kit/controls.tsx";
import { meaningsOf } from "../kit/numerals.ts";

/** A heading that both sides have. */
export interface Twins {
  readonly heading: string;
  readonly left: MenuColumn;
  readonly right: MenuColumn;
}

export interface Vocabulary {
  readonly columns: readonly MenuColumn[];
  /** What rules call the two columns of names. */
  readonly left: string;
  readonly right: string;
  readonly pool: boolean;
  readonly twins: readonly Twins[];
  /** The column that a rule means by a name, if that is clear. */
  find(name: string): MenuColumn | undefined;
  label(name: string): string;
  options(
    columns: readonly MenuColumn[],
    words?: (label: string) => string,
    group?: string,
  ): Option[];
  /** In a pool, a column of the names counts at both ends, and is tested at one. */
  isCountable(column: MenuColumn): boolean;
  isTestable(column: MenuColumn): boolean;
  /** A job says `left` and `right`, so that its rules outlast another heading or word for a side. */
  stored<Value>(value: Value): Value;
  spoken<Value>(value: Value): Value;
}

/** Gives a part of a rule, and takes its new value. */
export interface Editor<Value> {
  readonly value: Value;
  readonly words: Vocabulary;
  onChange(value: Value): void;
}

/** A column of scores may have more kinds of words than of numbers. */
export function hasNumbers({ numeric, names, values }: MenuColumn): boolean {
  return numeric || (!names && values.some(isNumeral));
}

/** The column that looks most like the day of a rota. It may be one of the two columns of names. */
export function dayAmong(columns: readonly MenuColumn[]): MenuColumn | undefined {
  const days = columns.filter(({ name }) => /day|week|slot|(^|[^a-z])date/i.test(name));
  return days.find(({ numeric }) => numeric) ?? days[0];
}

export function isNumeral(cell: string): boolean {
  return meaningsOf(cell).length > 0 || Number.isFinite(Number(cell));
}

const IN_A_POOL = { left: "one", right: "the other", both: "person" };

export function vocabularyOf(
  { columns: given, sides, headings, pool = false }: Pick<Joined, "columns"> & Partial<Joined>,
  computed: readonly string[] = [],
): Vocabulary {
  const { left, right } = sides ?? { left: "left", right: "right" };
  const columns: MenuColumn[] = [
    ...given,
    ...computed.map((name) => ({ name, table: "", names: false, numeric: true, values: [] })),
  ];
  const called = (side: Side | "both"): string => ({ left, right, both: "name" })[side];

  /** Without its side. */
  function heading({ name, side }: MenuColumn): string {
    const prefix = side && [called(side), side].find((word) => name.startsWith(`${word}.`));
    return prefix ? name.slice(prefix.length + 1) : name;
  }

  const toStored = new Map(
    (pool ? [] : given).flatMap(({ name, names, side }): [string, string][] => {
      if (!side || !(names || name.startsWith(`${called(side)}.`))) return [];
      return [[name, side + name.slice(called(side).length)]];
    }),
  );
  const toSpoken = new Map(Array.from(toStored, ([spoken, stored]) => [stored, spoken]));
  // A rule that was typed, or saved by itself, may call a side by its heading.
  for (const [stored, spoken] of headings && headings.left !== headings.right
    ? [...toSpoken]
    : []) {
    const headed = stored.replace(/^left|^right/, (side) => headings?.[side as Side] ?? side);
    if (!given.some(({ name }) => name === headed)) toSpoken.set(headed, spoken);
  }

  function find(name: string): MenuColumn | undefined {
    const folded = name.toLowerCase();
    const isSpelt = (column: MenuColumn): boolean =>
      !!column.side &&
      [called(column.side), column.side].some(
        (word) => (column.names ? word : `${word}.${heading(column)}`).toLowerCase() === folded,
      );
    return (
      columns.find((column) => column.name === name) ??
      columns.find((column) => column.name.toLowerCase() === folded) ??
      columns.find(isSpelt)
    );
  }

  function label(name: string): string {
    const column = find(name);
    if (!column?.side) return column?.name ?? name;
    const whose = pool ? IN_A_POOL[column.side] : called(column.side);
    if (column.names) return whose === "one" ? "one person" : whose;
    if (heading(column) !== column.name) return `${whose}’s ${heading(column)}`;
    // Such as supervisor.capacity, from a table that is joined to another.
    return column.name.replace(/^([^.]+)\./, (all, owner) => (find(owner) ? `${owner}’s ` : all));
  }

  const details = (side: Side): MenuColumn[] =>
    given.filter((own) => own.side === side && !own.names);
  return {
    columns,
    left,
    right,
    pool,
    twins: details("left").flatMap((one) => {
      const other = details("right").find((own) => heading(own) === heading(one));
      return other ? { heading: heading(one), left: one, right: other } : [];
    }),
    find,
    label,
    options: (some, words = (text) => text, group = undefined) =>
      some.map(({ name }) => [name, words(label(name)), group]),
    isCountable: ({ side }) => !pool || side === "both" || side === undefined,
    isTestable: ({ side }) => side !== "both",
    stored: (value) => renamed(value, toStored),
    spoken: (value) => renamed(value, toSpoken),
  };
}
