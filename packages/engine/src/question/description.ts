/** How the inputs are read and joined, for whoever wants to see that before anything is solved. */
import type { BySide, PairTable, Table } from "@exact-matching/core";
import type { Layout, Reading } from "@exact-matching/io";
import { type JoinReport, previewPairs } from "@exact-matching/rules";
import { accountOf, explained } from "../input/account.ts";
import type { Input, InputOptions } from "../input/options.ts";
import type { Read } from "../input/reads.ts";
import type { Remarks } from "../input/remarks.ts";
import { nameOf } from "../input/source.ts";
import type { StatedReading } from "../input/stated-reading.ts";
import { readTables } from "../input/tables.ts";

export interface DescribedFile {
  readonly name: string;
  /** The first input is "pairs", or a "list" that they are made from. The others go by their flags. */
  readonly use: "pairs" | "list" | "with" | "table" | "pair-table";
  readonly reading: Reading<Layout>;
}

export interface Description {
  /** Those of the inputs that are files. */
  readonly files: readonly DescribedFile[];
  /** What each side is called. */
  readonly sides: BySide<string>;
  /** A pool has all its names on both sides. */
  readonly names: BySide<readonly string[]>;
  readonly pairCount: number;
  /** The first pairs, with all their columns. */
  readonly first: PairTable;
  readonly joins: readonly JoinReport[];
  readonly reading: StatedReading;
  readonly remarks: Remarks;
}

/** `most` is how many pairs `first` holds. */
export async function describeInput(
  input: Input,
  options: InputOptions & { readonly most?: number } = {},
): Promise<Description> {
  const tables = await readTables(input, options);
  const { reads, pairs } = tables;
  const files = (use: DescribedFile["use"], ...all: (Read<Table> | undefined)[]): DescribedFile[] =>
    all.flatMap((read) =>
      read?.source && read.reading ? { name: nameOf(read.source), use, reading: read.reading } : [],
    );
  try {
    const preview = previewPairs(pairs, tables.options, options.most);
    const { sides, leftNames, rightNames, pairCount, first, joins } = preview;
    return {
      files: [
        ...files("list" in pairs ? "list" : "pairs", reads.first),
        ...files("with", reads.with),
        ...files("table", ...reads.tables),
        ...files("pair-table", ...reads.pairTables),
      ],
      sides,
      names: { left: leftNames, right: rightNames },
      pairCount,
      first,
      joins,
      ...accountOf(tables, preview, options),
    };
  } catch (error) {
    throw explained(error, tables);
  }
}
