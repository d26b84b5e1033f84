/** What is known about each side by itself, for what is handed out. */
import type { Column, Side, Table } from "@exact-matching/core";
import { covariateOf } from "../expression/distances.ts";
import type { Definition } from "../expression/let.ts";
import { isNumeric } from "../expression/mahalanobis.ts";
import { numbersOf } from "../expression/term.ts";
import { partsOf } from "../language/expression.ts";
import { fold } from "../language/mistake.ts";
import { isName, type Schema, SIDES } from "../table/columns.ts";
import { textColumn } from "../table/from-values.ts";
import type { Sheet } from "../table/sheet.ts";
import { columnLike } from "./chosen-rows.ts";

export interface SideViews {
  /** What rules and messages call each side. */
  readonly sides: Record<Side, string>;
  /** A row for each of a side's names, in their order: the name, then the columns about it alone. */
  namesOf(side: Side): Table;
  /** The headings in every `mahalanobis` and `distance`, once each. */
  readonly covariates: string[];
  /** A covariate by row of `namesOf`, as its distance read it. Undefined if that took it for text. */
  numbersOf(side: Side, heading: string): Float64Array | undefined;
}

export function sideViews(sheet: Sheet, lets: readonly Definition[]): SideViews {
  const covariates = new Map(
    lets.flatMap(({ source, rule }) =>
      partsOf(rule.be)
        .flatMap((part) =>
          typeof part === "object" &&
          "columns" in part &&
          ["distance", "mahalanobis"].includes(part.op)
            ? part.columns
            : [],
        )
        .map((name) => covariateOf({ sheet, source }, name))
        .map((fields) => [fields[0].column.heading, fields] as const),
    ),
  );
  return {
    sides: sideNames(sheet.schema),
    namesOf: (side) => namesTable(sheet, side),
    covariates: [...covariates.keys()],
    numbersOf(side, heading) {
      const fields = covariates.get(heading);
      if (!fields || !isNumeric(sheet, fields)) return undefined;
      const numbers = numbersOf({ sheet, onRounded() {} }, fields[SIDES.indexOf(side)]);
      return numbers.slice(0, sheet.pairs[`${side}Names`].length);
    },
  };
}

/** The user's own word for a side, if one means it alone. */
export function sideNames(schema: Schema): Record<Side, string> {
  const [left, right] = SIDES.map((side) => {
    const name = schema.nameOf(schema[side]);
    const own = schema[side].aliases?.find(
      (alias) => !alias.startsWith(`${side}.`) && schema.find(alias).length === 1,
    );
    return (name === side && own) || name;
  });
  return { left, right };
}

function namesTable(sheet: Sheet, side: Side): Table {
  const { schema } = sheet;
  const names = sheet.pairs[`${side}Names`];
  const list = schema.closed ? schema.joins[SIDES.indexOf(side)].table : undefined;
  const columns: Column[] = [
    textColumn(list?.columns[0].heading ?? sideNames(schema)[side], names),
  ];
  for (const field of schema.fields) {
    if (field.side !== side || isName(field)) continue;
    const { column } = field;
    const { text } = sheet.cells(field);
    const isTaken = columns.some(({ heading }) => fold(heading) === fold(column.heading));
    columns.push(
      columnLike(
        column,
        isTaken ? schema.nameOf(field) : column.heading,
        names.map((_, slot) => text(slot)),
      ),
    );
  }
  return { name: (list ?? schema.left.table).name, rowCount: names.length, columns };
}
