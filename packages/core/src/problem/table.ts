/** Users' data as columns. Every layout of a file becomes a table, and a table is plain data. */

export type Codes = Uint8Array | Uint16Array | Int32Array;

/** Each distinct text is stored once. The empty cell is "". */
export interface TextColumn {
  readonly kind: "text";
  readonly heading: string;
  /** Distinct. In a column of names, this may hold names that no row has. */
  readonly texts: readonly string[];
  /** Each row's position in `texts`. */
  readonly codes: Codes;
  /**
   * What the file or its reader says of its numbers. With "unknown", as in a file with semicolons,
   * `1.234` is as doubtful as `1,234`. If absent, a point is decimal unless the cells show otherwise.
   */
  readonly decimalMark?: "." | "," | "unknown";
}

/** For cells that were numbers to begin with, or that are plain numbers too many to keep as text. */
export interface NumberColumn {
  readonly kind: "number";
  readonly heading: string;
  /** NaN is an empty cell. Each stands for the shortest decimal that gives it. */
  readonly numbers: Float64Array;
}

export type Column = TextColumn | NumberColumn;

export interface Table {
  /** What messages call the table, such as its file's name. */
  readonly name: string;
  readonly rowCount: number;
  readonly columns: readonly Column[];
  /** The line of each row, or of the first if the others follow it. Absent without a file. */
  readonly lines?: number | Int32Array;
}

/** A row for each possible pair. */
export interface PairTable extends Table {
  /** The positions in `columns` of the two text columns that hold the names. */
  readonly left: number;
  readonly right: number;
}

export function cellText(column: Column, row: number): string {
  if (column.kind === "text") return column.texts[column.codes[row]];
  return Number.isNaN(column.numbers[row]) ? "" : String(column.numbers[row]);
}

export function lineOf({ lines }: Table, row: number): number | undefined {
  return typeof lines === "number" ? lines + row : lines?.[row];
}
