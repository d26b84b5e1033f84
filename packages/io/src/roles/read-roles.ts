/** The one reader of rows of cells: from the roles of the columns to the table of pairs. */
import { type Account, type Listed, noted } from "../reading.ts";
import { describeLayout, type Sheet } from "../sheet/sheet.ts";
import { pairsOfAnswers } from "./answer-pairs.ts";
import { type Body, readBody } from "./body.ts";
import { describeColumns, publish, type Roles } from "./roles.ts";
import { pairsOfRows } from "./row-pairs.ts";

export function readRoles(sheet: Sheet, roles: Roles): Listed {
  const body = readBody(sheet, roles);
  const start = { ...accountOf(sheet, roles, body), ...publish(sheet, roles) };
  return (roles.format === "edge-list" ? pairsOfRows : pairsOfAnswers)(sheet, roles, body, start);
}

export function accountOf(sheet: Sheet, roles: Roles, body: Body): Account {
  const account = {
    format: roles.format,
    delimiter: sheet.delimiter,
    headerLine: roles.header?.line,
    notes: [],
  };
  return noted({ ...account, clauses: clausesOf(sheet, roles) }, sheet, roles, body);
}

function clausesOf(sheet: Sheet, roles: Roles): string[] {
  const { format, header, left, partners, value, admit } = roles;
  if (roles.labels) {
    const numbered = [left.length === 0 && "rows", !header && "columns"].filter((axis) => axis);
    return [
      describeLayout(sheet, format),
      "rows left, columns right",
      ...(numbered.length > 0 ? [`${numbered.join(" and ")} numbered from 1`] : []),
    ];
  }
  const layout = format === "ranking" ? "rankings" : admit ? "edge list" : "list";
  const right =
    format === "ranking" ? 'each choice, with its "rank" from 1' : describeColumns(roles, partners);
  const color = admit && value !== undefined ? `, colour = ${describeColumns(roles, [value])}` : "";
  return [
    describeLayout(sheet, `${layout} ${header ? "with" : "without"} a header`),
    ...(left.length > 0 && (format === "ranking" || partners.length > 0)
      ? [`left = ${describeColumns(roles, left)}, right = ${right}${color}`]
      : []),
  ];
}
