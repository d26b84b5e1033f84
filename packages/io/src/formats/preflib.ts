/**
 * PrefLib's orders (.soc, .soi, .toc, .toi) and categories (.cat), as preflib.org/format describes
 * them. Voters are the left side, numbered from 1, and alternatives the right one.
 */
import { InputError, LimitError } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Listed } from "../reading.ts";
import { ColumnBuilder } from "../table/column.ts";
import { numberRepeats, pairTable } from "../table/pair-table.ts";
import { RowLines } from "../table/row-lines.ts";
import { canonical } from "../table/spelling.ts";
import { type NumberedLine, numberedLines, type WholeLines } from "../text/lines.ts";

export const PREFLIB_START = /^#\s*(?:DATA TYPE:\s*(?:[st]o[ci]|cat)\b|ALTERNATIVE NAME \d+:)/m;
export const PREFLIB_ENDING = /\.(?:[st]o[ci]|cat)$/i;

/** A line of a few bytes can stand for any number of voters. */
const MOST_PAIRS = 10_000_000;
const MOST_VOTERS = 1_000_000;
const GROUP = /\s*(?:\{([^{}]*)\}|(\d+))\s*(?:,|$)/gy;

interface Ballot {
  readonly line: number;
  readonly voters: number;
  /** The alternatives by their numbers, the best group first. */
  readonly groups: readonly (readonly string[])[];
}

export function readPreflib(text: WholeLines, fileName: string): Listed {
  const fields = new Map<string, string>();
  const ballots: Ballot[] = [];
  for (const { text: row, line } of modernized(numberedLines(text))) {
    const field = /^#\s*([^:]+):(.*)$/.exec(row);
    if (field) fields.set(field[1].trim().toUpperCase(), field[2].trim());
    else if (row[0] !== "#") ballots.push(readBallot(row, line));
  }
  const voters = ballots.reduce((sum, ballot) => sum + ballot.voters, 0);
  const pairs = ballots.reduce(
    (sum, ballot) => sum + ballot.voters * ballot.groups.flat().length,
    0,
  );
  if (voters > MOST_VOTERS || pairs > MOST_PAIRS) {
    throw new LimitError(
      `${voters} voters with ${pairs} pairs exceed the limit of ${MOST_VOTERS} with ${MOST_PAIRS}`,
    );
  }
  const declared = fields.get("NUMBER VOTERS");
  if (declared && Number(declared) !== voters) {
    throw new InputError(
      `the file has ${counted(voters, "voter")}, but its NUMBER VOTERS is ${quote(declared)}`,
    );
  }

  const named = [...fields].filter(([key]) => key.startsWith("ALTERNATIVE NAME "));
  const numbers = named.map(([key]) => key.slice("ALTERNATIVE NAME ".length));
  const names = numberRepeats(
    named.map(([, name], at) => name || numbers[at]),
    canonical,
  );
  const [left, right, ranks, categories] = (["left", "right", undefined, undefined] as const).map(
    (side) => new ColumnBuilder(side),
  );
  const codes = new Map(numbers.map((number, at) => [number, right.declare(names[at])]));
  const isCategorical =
    fields.has("NUMBER CATEGORIES") ||
    fields.get("DATA TYPE") === "cat" ||
    /\.cat$/i.test(fileName);
  const lines = new RowLines();
  let voter = 0;
  for (const { line, voters: count, groups } of ballots) {
    for (let copy = 0; copy < count; copy++) {
      const code = left.declare(String(++voter));
      for (const [at, group] of groups.entries()) {
        for (const number of group) {
          if (codes.size > 0 && !codes.has(number))
            throw new InputError(`there is no alternative ${number}`, line);
          left.addCode(code);
          right.addCode(codes.get(number) ?? right.declare(number));
          ranks.add(String(at + 1));
          if (isCategorical)
            categories.add(fields.get(`CATEGORY NAME ${at + 1}`) || String(at + 1));
          lines.add(line);
        }
      }
    }
  }
  const values = [ranks.finish("rank"), ...(isCategorical ? [categories.finish("category")] : [])];
  return {
    format: "preflib",
    table: pairTable(
      [left.finish("voter"), right.finish("alternative"), ...values],
      lines.finish(),
    ),
    unit: "row",
    valueColumn: 1 + values.length,
    clauses: [
      `PrefLib ${isCategorical ? "categories" : "orders"}`,
      `left = "voter", numbered from 1, right = "alternative", with its "rank"${isCategorical ? ' and "category"' : ""}`,
    ],
    notes: [],
  };
}

/** Before 2022 a file had the number of alternatives, their names, a line of totals, and the orders. */
function* modernized(lines: Iterable<NumberedLine>): Generator<NumberedLine> {
  let alternatives: number | undefined;
  let count = 0;
  for (const { text, line } of lines) {
    if (count++ === 0 && /^\d+$/.test(text)) alternatives = Number(text);
    else if (alternatives === undefined) yield { text, line };
    else if (count <= alternatives + 1)
      yield { text: `# ALTERNATIVE NAME ${text.replace(",", ":")}`, line };
    else if (count === alternatives + 2)
      yield { text: `# NUMBER VOTERS: ${text.split(",")[0]}`, line };
    else yield { text: text.replace(",", ":"), line };
  }
}

function readBallot(text: string, line: number): Ballot {
  const [, voters, order = ""] = /^(\d+)\s*:(.*)$/.exec(text) ?? [];
  const matches = [...order.matchAll(GROUP)];
  const groups = matches.map(([, tied, single]) =>
    (tied ?? single)
      .split(",")
      .map((number) => number.trim())
      .filter((number) => number !== ""),
  );
  const numbers = groups.flat();
  if (
    voters === undefined ||
    matches.map(([match]) => match).join("") !== order ||
    !numbers.every((number) => /^\d+$/.test(number))
  ) {
    throw new InputError(
      `expected a count and an order, like "3: 1,{2,4},3", not ${quote(text)}`,
      line,
    );
  }
  if (new Set(numbers).size < numbers.length)
    throw new InputError("this order has an alternative twice", line);
  return { line, voters: Number(voters), groups };
}
