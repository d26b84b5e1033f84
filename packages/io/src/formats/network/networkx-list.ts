/** What NetworkX's `write_edgelist` writes by default: two names and a Python dictionary on each line. */
import { InputError, type TextColumn } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { Request } from "../../options.ts";
import type { Listed } from "../../reading.ts";
import { ColumnBuilder } from "../../table/column.ts";
import { COLOR_HEADINGS } from "../../table/headings.ts";
import { pairTable, withDistinctHeadings } from "../../table/pair-table.ts";
import { RowLines } from "../../table/row-lines.ts";
import { numberedLines, type WholeLines } from "../../text/lines.ts";
import { Fields, fieldColumns } from "../json/json-values.ts";

/** The delimiter, and a dictionary that is empty or begins with a key in quotes. */
const DICTIONARY = /([ \t,;|])\{(?=['"]|\}$)/;
const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|./gs;
const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
]);

export function isNetworkxList(text: WholeLines): boolean {
  for (const line of numberedLines(text)) {
    if (line.text[0] !== "#") return DICTIONARY.test(line.text) && line.text.endsWith("}");
  }
  return false;
}

export function readNetworkxList(lines: WholeLines, { options }: Request): Listed {
  const ends = [new ColumnBuilder("left"), new ColumnBuilder("right")];
  const records: Record<string, string>[] = [];
  const rowLines = new RowLines();
  for (const { text, line } of numberedLines(lines)) {
    if (text[0] === "#") continue;
    const match = DICTIONARY.exec(text);
    if (!match || !text.endsWith("}")) {
      throw new InputError(
        `expected two names and a dictionary, like "Ann Mon {'color': 'red'}", not ${quote(text)}`,
        line,
      );
    }
    const written = text.slice(0, match.index).trim();
    const names = (
      written.includes("(") ? splitOutside(written, match[1]) : written.split(match[1])
    )
      .map((name) => name.trim())
      .filter((name) => name !== "");
    if (names.length !== 2) {
      throw new InputError(
        `cannot split ${quote(written)} into two names; write the file with delimiter="\\t"`,
        line,
      );
    }
    for (const side of [0, 1]) ends[side].add(names[side]);
    const entries = splitOutside(text.slice(match.index + 2, -1), ",").filter(
      (entry) => entry.trim() !== "",
    );
    records.push(
      Object.fromEntries(
        entries.map((entry) => {
          const [key, value, ...rest] = splitOutside(entry, ":");
          if (value === undefined || rest.length > 0)
            throw new InputError(`${quote(entry.trim())} is not a key and its value`, line);
          return [literal(key), literal(value)];
        }),
      ),
    );
    rowLines.add(line);
  }
  const fields = new Fields(records);
  const { keys } = fields;
  const color = fields.find(
    options.color === undefined ? [...COLOR_HEADINGS, "red"] : [options.color],
  );
  if (color === undefined && options.color !== undefined) {
    throw new InputError(`no edge has the ${quote(options.color)} that --color names; ${fields}`);
  }
  const value = color ?? (keys.length === 1 ? keys[0] : undefined);
  const columns = [ends[0].finish("left"), ends[1].finish("right"), ...fieldColumns(records, keys)];
  return {
    format: "edge-list",
    table: pairTable(withDistinctHeadings(columns) as [TextColumn, TextColumn], rowLines.finish()),
    unit: "edge",
    valueColumn: value === undefined ? undefined : 2 + keys.indexOf(value),
    clauses: [
      "NetworkX edge list",
      `left = each line's first name${color ? `, colour = ${quote(color)}` : ""}`,
    ],
    notes: [],
  };
}

/** Splits at the marks that are outside quotes and brackets. */
function splitOutside(text: string, mark: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    if (depth === 0 && token === mark) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts;
}

/** A Python value as a cell. NumPy 2 writes its scalars as np.float64(0.5). */
function literal(source: string): string {
  const text = source
    .trim()
    .replace(/^np\.\w+\((.*)\)$/s, "$1")
    .replace(/^np\.(True|False)_$/, "$1");
  if (text === "None") return "";
  if (!/^(['"]).*\1$/s.test(text)) return text;
  return text
    .slice(1, -1)
    .replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/g, (_, code: string) =>
      code.length > 1
        ? String.fromCharCode(Number.parseInt(code.slice(1), 16))
        : (ESCAPES.get(code) ?? code),
    );
}
