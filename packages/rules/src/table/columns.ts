/** The columns that rules can name: those of the pairs, and those of the tables joined to them. */
import {
  type Column,
  InputError,
  type PairTable,
  type Side,
  type Table,
} from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { printable, quote, quoteAll } from "@exact-matching/core/internal/text";
import { fold, nearest } from "../language/mistake.ts";
import type { Source } from "../language/reader.ts";
import { heading } from "../language/spelling.ts";

export interface Field {
  readonly table: Table;
  readonly column: Column;
  /** The field that its table is joined on. Absent for the pairs' own columns. */
  readonly key?: Field;
  /** The end of a pair that it describes, if it depends on nothing else. */
  readonly side?: Side;
  /** Its full names, the most usual first. */
  readonly spellings: readonly string[];
  /** In a pool, the same column at the other end. */
  twin?: Field;
}

export interface Join {
  readonly table: Table;
  readonly key: Field;
  readonly fields: readonly Field[];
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

  constructor(pairs: PairTable, tables: readonly Table[], pool: boolean) {
    this.pool = pool;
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

    const waiting = [...tables];
    while (waiting.length > 0) {
      const ready = waiting.findIndex((table) => this.find(keyHeading(table)).length > 0);
      this.#join(waiting.splice(Math.max(ready, 0), 1)[0]);
    }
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
    ];
    for (const namesOf of ways) {
      const found = this.fields.filter((field) => namesOf(field).some((n) => fold(n) === folded));
      const exact = found.filter((field) => namesOf(field).includes(name));
      if (found.length > 0) return exact.length > 0 ? exact : found;
    }
    return [];
  }

  /** The one field that `name` means, or in a pool the same one at both ends. */
  resolve(name: string, source: Pick<Source, "fail">): readonly Field[] {
    const found = this.find(name);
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
    const names = [...(field.key ? [field.column.heading] : []), ...field.spellings];
    const unique = names.find((name) => {
      const found = this.find(name);
      return found.length === 1 && found[0] === field;
    });
    return unique ?? field.spellings[0];
  }

  #join(table: Table): void {
    const [found] = this.resolve(keyHeading(table), {
      fail: (reason) => {
        const side = [this.left, this.right].find((names) => listsMostOf(table, names.column));
        const advice = side
          ? `. It lists the names of ${side.side}, so head its first column ${quote(this.pool ? "name" : side.side)}`
          : "";
        throw new InputError(
          `${printable(table.name)} is joined on its first heading, but ${reason}${reason.endsWith("?") ? advice.slice(1) : advice}`,
        );
      },
    });
    const keys = found.twin ? [found, found.twin] : [found];
    if (found.side === "right") keys.reverse();
    const joins = keys.map((key) => {
      const prefixes = new Set([...(key.key ? [key.column.heading] : []), ...key.spellings]);
      const fields = table.columns.slice(1).map((column): Field => {
        const spellings = Array.from(prefixes, (prefix) => `${prefix}.${column.heading}`);
        return { table, column, key, side: key.side, spellings };
      });
      return { table, key, fields };
    });
    joins[1]?.fields.forEach((field, at) => {
      field.twin = joins[0].fields[at];
      field.twin.twin = field;
    });
    this.joins.push(...joins);
    this.fields.push(...joins.flatMap(({ fields }) => fields));
  }
}

function listsMostOf({ columns: [keys], rowCount }: Table, names: Column): boolean {
  const listed = new Set(Array.from({ length: rowCount }, (_, row) => fold(cellText(keys, row))));
  const texts = names.kind === "text" ? names.texts : [];
  return 2 * texts.filter((name) => listed.has(fold(name))).length > texts.length;
}

function keyHeading({ name, columns }: Table): string {
  if (columns.length === 0) throw new InputError(`${printable(name)} has no columns`);
  return columns[0].heading;
}

/** In a pool, the full name of a column at both ends, such as `name.team`. */
export function atBothEnds({ key, column }: Field): string {
  return key ? `${atBothEnds(key)}.${column.heading}` : "name";
}
