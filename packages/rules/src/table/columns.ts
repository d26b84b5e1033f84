/** The columns that rules can name: the pairs' own, those joined to them, and those of `let`. */
import {
  type Column,
  InputError,
  type PairTable,
  type Side,
  type TextColumn,
} from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import { quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold, nearest } from "../language/mistake.ts";
import type { Source } from "../language/reader.ts";
import { heading } from "../language/spelling.ts";
import type { KeyedTable } from "./join.ts";
import type { TableOptions } from "./options.ts";
import type { OrderedPairs } from "./order.ts";
import type { Sheet } from "./sheet.ts";

export interface Field {
  readonly table: KeyedTable;
  readonly column: Column;
  /** The field whose cell decides this one's, such as the one that its table is joined on. */
  readonly key?: Field;
  /** The end of a pair that it describes, if it depends on nothing else. */
  readonly side?: Side;
  /** Its full names, the most usual first. */
  spellings: readonly string[];
  /** What the user asked to call this side. */
  word?: string;
  /** What joined tables call it. These count only where no column has such a name. */
  aliases?: readonly string[];
  /** In a pool, the same column at the other end. */
  twin?: Field;
  /** Of a table that is joined on both names. */
  readonly listing?: Listing;
  /** Of a `let`. Its `column` is only a heading. */
  readonly formula?: Formula;
  /** Of `reverse.rank`, the field `rank`. */
  readonly reverses?: Field;
  /** Why no rule may use it. */
  unclear?: string;
  /** The warning for a rule that does. */
  readonly caveat?: string;
}

export interface Listing {
  /** The table's row for each of these pairs, or `NO_ROW`. */
  rowsOf(pairs: OrderedPairs): Int32Array;
  /** The cell of a pair that has no row. */
  readonly absent: string;
}

export interface Computed {
  /** For each pair of the sheet. NaN where there is no value. */
  readonly numbers: Float64Array;
  /** Whether some value lost digits. */
  readonly rounded: boolean;
  /** Unless it did, no value has more decimal places. */
  readonly places: number;
}

export interface Formula {
  readonly source: Source;
  compute(sheet: Sheet): Task<Computed>;
  /** Throws the reason why this pair has NaN. */
  explain(sheet: Sheet, pair: number): void;
}

export interface Join {
  readonly table: KeyedTable;
  readonly key: Field;
  readonly fields: readonly Field[];
}

export const SIDES = ["left", "right"] as const;
const REVERSE = "reverse.";

/** Whether a rule may name a column in the other direction. */
export function namesReverse({ text }: Source): boolean {
  return fold(text).includes(REVERSE);
}

/** Whether it is a column of the table of pairs. */
export function isOwn({ key, listing, formula, reverses }: Field): boolean {
  return !key && !listing && !formula && !reverses;
}

/** Whether these are one column for each side. */
export function isOnBothSides(found: readonly Field[]): boolean {
  return found.length === 2 && SIDES.every((side) => found.some((field) => field.side === side));
}

export function isName({ key, side }: Field): boolean {
  return side !== undefined && key === undefined;
}

/** The column of the pairs that decides a field's value. */
export function rootOf(field: Field): Field {
  return field.key ? rootOf(field.key) : field;
}

export class Schema {
  readonly pool: boolean;
  readonly left: Field;
  readonly right: Field;
  readonly fields: Field[];
  /** Each comes after the one that supplies its key. */
  readonly joins: Join[] = [];
  /** Whether lists say who is on each side, so that a joined table adds nobody. */
  readonly closed: boolean;
  /** The names that are only in joined tables. A pool has them on the left. */
  readonly added: Record<Side, readonly string[]> = { left: [], right: [] };
  readonly #reversed = new Map<Field, Field>();

  constructor(pairs: PairTable, { pool = false, sides }: TableOptions, closed: boolean = false) {
    this.pool = pool;
    this.closed = closed;
    this.fields = pairs.columns.map((column, at) => {
      const side = at === pairs.left ? "left" : at === pairs.right ? "right" : undefined;
      const reserved = ["left", "right", ...(pool ? ["name"] : [])].includes(fold(column.heading));
      const own = side && (reserved || column.heading === "") ? [] : [column.heading];
      const spellings = !side ? own : pool ? [side, ...own] : [...own, side];
      return { table: pairs, column, side, spellings };
    });
    this.left = this.fields[pairs.left];
    this.right = this.fields[pairs.right];
    if (pool) [this.left.twin, this.right.twin] = [this.right, this.left];
    else for (const side of SIDES) this.#call(this[side], sides?.[side]);
  }

  #call(field: Field, word: string | undefined): void {
    if (!word) return;
    if (this.find(word).some((other) => other !== field)) {
      throw new InputError(
        `the ${field.side} side cannot be called ${quote(word)}, since another column is`,
      );
    }
    field.word = word;
    field.spellings = [word, ...field.spellings.filter((name) => fold(name) !== fold(word))];
  }

  /** Whether both sides come from the same list of people. */
  get oneList(): boolean {
    return this.closed && this.joins[0].table === this.joins[1].table;
  }

  /** Those of the table first, in its order. In a pool some come twice. */
  namesOf(side: Side): readonly string[] {
    const listed = (end: Side): readonly string[] => (this[end].column as TextColumn).texts;
    return this.pool
      ? listed("left").concat(listed("right"), this.added.left)
      : listed(side).concat(this.added[side]);
  }

  /** Puts in the place of the pairs a table with the same columns and more rows. */
  widen(table: PairTable): void {
    table.columns.forEach((column, at) => {
      Object.assign(this.fields[at], { table, column });
    });
  }

  /** All that `name` could mean. In a pool, `name` and its tables' columns mean both ends. */
  find(name: string): Field[] {
    const folded = fold(name);
    if (folded === "left" || folded === "right") return [this[folded]];
    if (this.pool && folded === "name") return [this.left, this.right];
    const ways = [
      ({ spellings }: Field): readonly string[] => spellings,
      (field: Field): string[] => [
        field.column.heading,
        ...(field.twin ? [atBothEnds(field)] : []),
      ],
      otherNames,
    ];
    for (const namesOf of ways) {
      const found = this.fields.filter((field) => namesOf(field).some((n) => fold(n) === folded));
      const exact = found.filter((field) => namesOf(field).includes(name));
      if (found.length > 0) return exact.length > 0 ? exact : found;
    }
    if (!folded.startsWith(REVERSE) || folded.startsWith(REVERSE, REVERSE.length)) return [];
    return this.find(name.slice(REVERSE.length)).map((field) => this.reverseOf(field));
  }

  /** The same column in the other direction. */
  reverseOf(field: Field): Field {
    const known = field.twin ?? field.reverses ?? this.#reversed.get(field);
    if (known) return known;
    const { table, column } = field;
    const spellings = [REVERSE + this.nameOf(field)];
    const reversed = { table, column, spellings, reverses: field };
    this.#reversed.set(field, reversed);
    return reversed;
  }

  /** The one field that `name` means, or in a pool the same one at both ends. */
  resolve(name: string, source: Pick<Source, "fail" | "position">): readonly Field[] {
    const found = this.find(name);
    for (const field of found) insistOnUse(field, name, source);
    if (found.length === 1 || (found.length === 2 && found[0].twin === found[1])) return found;
    const choices = [...new Set(found.map((field) => heading(this.nameOf(field))))];
    if (choices.length > 1) {
      source.fail(`${quote(name)} could be ${choices.join(" or ")}; say which`, name);
    }
    if (found.length > 1) source.fail(`two columns are headed ${quote(name)}; rename one`, name);
    const meant = this.nearest(name);
    const known = quoteAll(this.fields.map((field) => this.nameOf(field)));
    const advice = meant ? `did you mean ${heading(meant)}?` : `the columns are ${known}`;
    source.fail(`there is no column ${quote(name)}; ${advice}`, name);
  }

  nearest(name: string): string | undefined {
    const names = this.fields.flatMap(({ column, spellings }) => [column.heading, ...spellings]);
    return nearest(name, this.pool ? ["name", ...names] : names);
  }

  /** The shortest name that means this field alone. */
  nameOf(field: Field): string {
    const names = [
      ...(field.key || field.listing ? [field.column.heading] : []),
      ...field.spellings,
    ];
    const unique = names.find((name) => {
      const found = this.find(name);
      return found.length === 1 && found[0] === field;
    });
    return unique ?? field.spellings[0];
  }

  /** Joins a table on its first column. Two keys are one column at both ends, the left one first. */
  join(table: KeyedTable, keys: readonly Field[]): readonly Join[] {
    const joins = keys.map((key) => {
      const prefixes = new Set([...(key.key ? [key.column.heading] : []), ...key.spellings]);
      const fields = table.columns.slice(1).map((column): Field => {
        const spellings = Array.from(prefixes, (prefix) => `${prefix}.${column.heading}`);
        return { table, column, key, side: key.side, spellings };
      });
      return { table, key, fields };
    });
    if (this.pool && joins.length === 2) {
      for (const [at, field] of joins[0].fields.entries()) makeTwins(field, joins[1].fields[at]);
    }
    this.joins.push(...joins);
    this.fields.push(...joins.flatMap(({ fields }) => fields));
    return joins;
  }
}

/** Such as `Project` and `Project.places` for `right` and its column, and `rank` for `left.rank`. */
function otherNames(field: Field): readonly string[] {
  const { key, column, aliases = [] } = field;
  if (key) return [...aliases, ...(key.aliases ?? []).map((alias) => `${alias}.${column.heading}`)];
  const personal = isOwn(field) && /^left\.(rank|value)$/i.exec(column.heading);
  // Saved rules may call it by the second name, which it had beside the pairs' own column.
  return personal ? [personal[1], `${personal[1]} (2)`] : aliases;
}

export function makeTwins(a: Field, b: Field): void {
  [a.twin, b.twin] = [b, a];
}

/** Fails if the rule at `source` may not use this field. */
export function insistOnUse(
  field: Field,
  name: string,
  source: Pick<Source, "fail" | "position">,
): void {
  const { formula, unclear } = field;
  if (unclear) source.fail(unclear, name);
  if (formula && (formula.source.position ?? 0) > (source.position ?? Number.POSITIVE_INFINITY)) {
    source.fail(`${quote(name)} is not made yet; put ${quote(formula.source.text)} first`, name);
  }
  const origin = field.reverses ?? field.key;
  if (origin) insistOnUse(origin, name, source);
}

/** In a pool, the full name of a column at both ends, such as `name.team`. */
export function atBothEnds({ key, column }: Field): string {
  return key ? `${atBothEnds(key)}.${column.heading}` : "name";
}
