import type { Side } from "@exact-matching/core";
import { cellText } from "@exact-matching/core/internal/problem";
import { define } from "../expression/let.ts";
import { readLet, seesLet } from "../language/parse-expression.ts";
import { Reader } from "../language/reader.ts";
import { type Pairs, schemaOf } from "../lists/open.ts";
import { atBothEnds, type Field, isName } from "../table/columns.ts";
import { DOUBTFUL, numeralsOf } from "../table/numerals.ts";
import type { TableOptions } from "../table/options.ts";

export interface KnownColumn {
  /** What a typed rule calls it. */
  readonly name: string;
  /** The name of the table that holds it. */
  readonly table: string;
  /**
   * The end of a pair that it describes, if any. In a pool, "both" is for `each`, `total` and
   * bounds, and "left" and "right" are for conditions.
   */
  readonly side?: Side | "both";
  /** Whether it holds the names themselves. */
  readonly names: boolean;
  /** Whether most of `values` are numbers. */
  readonly numeric: boolean;
  /** Its distinct cells apart from the empty one, as first met, up to a thousand. */
  readonly values: readonly string[];
}

const MOST_VALUES = 1000;

export interface ColumnOptions extends TableOptions {
  /** Their `let`s give columns too, which are numeric and have no `values`. */
  readonly rules?: readonly string[];
}

/** The columns that rules can name, for menus. */
export function knownColumns(pairs: Pairs, options: ColumnOptions = {}): KnownColumn[] {
  const { schema } = schemaOf("knownColumns", pairs, options);
  for (const [position, text] of (options.rules ?? []).entries()) {
    const source = new Reader(text, position);
    if (seesLet(source)) define(schema, { source, rule: readLet(source) });
  }
  return schema.fields.flatMap((field) => {
    const values = valuesOf(field.twin && isName(field) ? [field, field.twin] : [field]);
    const numerals = numeralsOf(field.column);
    const numbers = values.filter((value) => (numerals.plain(value) ?? DOUBTFUL) !== DOUBTFUL);
    const known: KnownColumn = {
      name: schema.nameOf(field),
      table: field.table.name,
      ...(field.side && { side: field.side }),
      names: isName(field),
      numeric:
        field.formula !== undefined || (!isName(field) && 2 * numbers.length > values.length),
      values,
    };
    if (!field.twin || field.side === "right") return [known];
    const { heading } = field.column;
    const found = schema.find(heading);
    const name =
      field.key && found.length === 2 && found[0] === field ? heading : atBothEnds(field);
    return [{ ...known, name, side: "both" as const }, known];
  });
}

function valuesOf(fields: readonly Field[]): string[] {
  const values = new Set<string>();
  for (const { column, listing } of fields) {
    if (listing?.absent) values.add(listing.absent);
    const count =
      column.kind === "text" ? column.texts.length : Math.min(column.numbers.length, 100_000);
    for (let at = 0; at < count && values.size < MOST_VALUES; at++) {
      const text = column.kind === "text" ? column.texts[at] : cellText(column, at);
      if (text !== "") values.add(text);
    }
  }
  return [...values];
}
