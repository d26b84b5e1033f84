import { ArgumentError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";

export type Format = "edge-list" | "grid" | "matrix-market" | "json";

/** What a file leaves open. Each option but `fileName` is the command's flag of the same name. */
export interface ReadOptions {
  /** The endings .mtx and .json settle the format. */
  readonly fileName?: string;
  readonly format?: Format;
  /** A label of the WHATWG Encoding Standard, such as "shift_jis". A byte-order mark overrides it. */
  readonly encoding?: string;
  /** One character, or "comma", "semicolon", "tab", "bar" or "space". */
  readonly delimiter?: string;
  /** Whether an edge list has a header (`--header`, `--no-header`). */
  readonly header?: boolean;
  /** The column of left names, by heading or by number from 1. In JSON, a field of each edge. */
  readonly left?: string;
  /** The column of right names, likewise. */
  readonly right?: string;
  /** The column of colours, likewise. */
  readonly color?: string;
  /** The values that mean red, in place of r, 1 and true. */
  readonly red?: readonly string[];
  /** The values that mean blue, in place of b, 0 and false. */
  readonly blue?: readonly string[];
  /** The values that mean no edge. */
  readonly skip?: readonly string[];
  /** In graphology and NetworkX files, the node attribute that tells the two sides apart. */
  readonly side?: string;
  /** In Matrix Market files, whether a stored zero is a blue edge. By default it is no edge. */
  readonly keepZeros?: boolean;
  /** In a grid, whether a short row ends in empty cells. By default it is an error. */
  readonly padRows?: boolean;
}

const FORMATS: readonly Format[] = ["edge-list", "grid", "matrix-market", "json"];

const KINDS: Record<keyof ReadOptions, "a string" | "true or false" | "a list of strings"> = {
  fileName: "a string",
  format: "a string",
  encoding: "a string",
  delimiter: "a string",
  header: "true or false",
  left: "a string",
  right: "a string",
  color: "a string",
  red: "a list of strings",
  blue: "a list of strings",
  skip: "a list of strings",
  side: "a string",
  keepZeros: "true or false",
  padRows: "true or false",
};

export function checkReadOptions(options: ReadOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new ArgumentError(`readGraph: the options must be an object, not ${quote(options)}`);
  }
  for (const [name, kind] of Object.entries(KINDS)) {
    const value = options[name as keyof ReadOptions];
    if (value !== undefined && kindOf(value) !== kind) {
      throw new ArgumentError(`readGraph: ${name} must be ${kind}, not ${quote(value)}`);
    }
  }
  if (options.format !== undefined && !FORMATS.includes(options.format)) {
    throw new ArgumentError(
      `--format must be one of ${quoteAll(FORMATS)}, not ${quote(options.format)}`,
    );
  }
}

function kindOf(value: unknown): string | undefined {
  if (typeof value === "string") return "a string";
  if (typeof value === "boolean") return "true or false";
  const isList = Array.isArray(value) && value.every((entry) => typeof entry === "string");
  return isList ? "a list of strings" : undefined;
}
