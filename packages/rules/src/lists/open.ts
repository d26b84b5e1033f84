/** From a table of pairs or from lists, and the tables that go with them, to a sheet. */
import type { PairTable, TextColumn } from "@exact-matching/core";
import { addPairTable } from "../join/pair-table.ts";
import type { JoinReport } from "../join/report.ts";
import { joinTables } from "../join/tables.ts";
import { Schema } from "../table/columns.ts";
import { checkOptions, checkPairs, type TableOptions } from "../table/options.ts";
import { type OrderedPairs, orderPairs } from "../table/order.ts";
import { Sheet, type SheetOptions } from "../table/sheet.ts";
import { checkLists, type Lists, sidesOf } from "./people.ts";
import { Product } from "./product.ts";

/** The possible pairs, or the lists to make them from. */
export type Pairs = PairTable | Lists;

export interface Opened {
  /** From lists it has the names and their columns, but no pair yet. */
  readonly sheet: Sheet;
  /** The pairs that the lists give. */
  readonly product?: Product;
  /** Of `tables`, and then of `pairTables`. */
  readonly joins: JoinReport[];
}

interface Columns {
  readonly schema: Schema;
  readonly remarks: SheetOptions;
  readonly joins: JoinReport[];
  /** Each finds the rows of a pair table. */
  readonly listings: readonly ((sheet: Sheet) => JoinReport)[];
}

function isLists(pairs: Pairs): pairs is Lists {
  return typeof pairs === "object" && pairs !== null && "list" in pairs;
}

/** The columns alone, which cost little however many pairs there are. */
export function schemaOf(call: string, pairs: Pairs, options: TableOptions): Columns {
  checkOptions(call, options);
  const { tables = [], pairTables = [], pool = false } = options;
  const remarks = { ...options, notes: new Set<string>(), warnings: new Set<string>() };
  if (isLists(pairs)) checkLists(call, pairs, pool);
  else checkPairs(call, pairs);
  const schema = isLists(pairs) ? sidesOf(pairs, remarks) : new Schema(pairs, options);
  const listings = pairTables.map((table) => addPairTable(schema, table));
  return { schema, remarks, listings, joins: joinTables(schema, tables, remarks) };
}

export function open(call: string, pairs: Pairs, options: TableOptions): Opened {
  const { schema, remarks, listings, joins } = schemaOf(call, pairs, options);
  function order(table: PairTable): OrderedPairs {
    const partners = schema.added[schema.pool ? "left" : "right"];
    const whole = (partners.length > 0 && options.withPartners?.(partners)) || table;
    schema.widen(whole);
    return orderPairs(whole, schema, remarks.notes);
  }
  const sheet = new Sheet(schema, isLists(pairs) ? withoutPairs(schema) : order(pairs), remarks);
  const product = isLists(pairs) ? new Product(sheet, pairs.everyone === true) : undefined;
  return { sheet, product, joins: [...joins, ...listings.map((match) => match(sheet))] };
}

function withoutPairs(schema: Schema): OrderedPairs {
  const [leftNames, rightNames] = [schema.left, schema.right].map(
    ({ column }) => (column as TextColumn).texts,
  );
  const none = new Int32Array(0);
  return {
    leftNames,
    rightNames: schema.pool ? leftNames : rightNames,
    left: none,
    right: none,
    repeats: [],
  };
}
