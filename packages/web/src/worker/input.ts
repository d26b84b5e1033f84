/** A job's data, as the engine takes it. */
import type { BySide, Side, Table } from "@exact-matching/core";
import { ExactMatchingError } from "@exact-matching/engine";
import { describeInput, readEach } from "@exact-matching/engine/internal/assignment";
import type { InputOptions, Source } from "@exact-matching/engine/internal/input";
import { cellText, type Predicate } from "@exact-matching/engine/internal/language";
import { isFromLists, isPool, type Kind, type Part, type Use } from "../job/job.ts";
import { optionsOfRoles } from "../job/roles.ts";
import type { Input } from "../protocol.ts";

export interface EngineInput {
  readonly file: Source;
  readonly options: InputOptions;
}

/** Each message brings new copies, and the engine remembers a reading only for the very same blob. */
let blobs = new Map<string, Blob>();

export function sourceOf({ contents }: Input, { file: { name, stamp }, reading }: Part): Source {
  blobs = new Map(Object.entries(contents).map(([own, blob]) => [own, blobs.get(own) ?? blob]));
  return { ...reading, name, content: blobs.get(stamp) as Blob };
}

/** What the user has said, and nothing more. */
export function statedInput(input: Input): EngineInput {
  const { data } = input;
  const { parts, split, called } = data;
  const usedAs = (use: Use): Part[] => parts.filter((part) => part.use === use);
  const [[main], [second]] = [usedAs("main"), usedAs("with")];
  const { name, content, sheet, ...reading } = sourceOf(input, main);
  return {
    file: { name, content, sheet },
    options: {
      ...reading,
      ...optionsOfRoles(main.roles),
      pool: isPool(data),
      sides: isPool(data) ? undefined : called,
      ...(second && { with: sourceOf(input, second), right: optionsOfRoles(second.roles).left }),
      ...(split ? { leftWhere: split } : isFromLists(data) && !second && { everyone: true }),
      tables: usedAs("table").map((part) => ({
        table: sourceOf(input, part),
        on: part.on && `${part.on.its}=${part.on.known}`,
      })),
      pairTables: usedAs("pairs").map((part) => ({ table: sourceOf(input, part), as: part.as })),
    },
  };
}

let last: { key: string; completed: Promise<EngineInput> } | undefined;

/** With the page's proposals for what the user has left open. The data step shows them. */
export function engineInput(input: Input): Promise<EngineInput> {
  const key = JSON.stringify(input.data);
  if (last?.key !== key) last = { key, completed: completed(input) };
  return last.completed;
}

async function completed(input: Input): Promise<EngineInput> {
  const { kind, split } = input.data;
  const { file, options: stated } = statedInput(input);
  const { table } = await readEach(file, stated).pairs();
  const options =
    kind === "samples" && !split
      ? { ...stated, everyone: undefined, leftWhere: proposedSplit(table) }
      : stated;
  if (options.pool) return { file, options };

  const bare = { ...options, sides: undefined, tables: [], pairTables: [], most: 0 };
  const headed = (await describeInput(file, bare)).sides;
  const isVague = (word: string): boolean =>
    word === "left" || word === "right" || (kind !== "pairs" && SAYS_NOTHING.test(word));
  // A form's choices have no heading, but a table about them may have one.
  const tabled =
    Object.values(headed).some(isVague) && options.tables?.length
      ? await describeInput(file, { ...bare, tables: options.tables }).then(
          ({ sides }) => sides,
          () => headed,
        )
      : headed;
  function wordFor(side: Side): string | undefined {
    if (!isVague(headed[side])) return undefined;
    const word = isVague(tabled[side]) ? WORDS[kind][side] : tabled[side];
    const isTaken = table.columns.some(({ heading }) => fold(heading) === fold(word));
    return isTaken ? undefined : word;
  }
  const { left = wordFor("left"), right = wordFor("right") } = options.sides ?? {};
  return { file, options: { ...options, sides: left || right ? { left, right } : undefined } };
}

const SAYS_NOTHING = /^((full|your) )?(name|id|code|e-?mail|title|rownames|column 1)$/i;
const TREATED = /^(1|yes|y|true|treated|treatment|case|exposed)$/i;

/** For a side whose heading does not say what its names are. */
const WORDS: Readonly<Record<Kind, BySide<string>>> = {
  choices: { left: "student", right: "project" },
  lists: { left: "mentee", right: "mentor" },
  pairUp: { left: "person", right: "partner" },
  samples: { left: "treated", right: "control" },
  gifts: { left: "giver", right: "receiver" },
  pairs: { left: "person", right: "option" },
};

function fold(text: string): string {
  return text.toLowerCase();
}

/** By the first column with two values, or else by the first name. */
function proposedSplit({ columns, rowCount }: Table): Predicate {
  const splits = columns.map((column) => ({
    column: column.heading,
    values: [...new Set(Array.from({ length: rowCount }, (_, row) => cellText(column, row)))],
  }));
  const twofold = splits.slice(1).filter(({ values }) => values.length === 2);
  const { column, values } =
    twofold.find(({ column }) => /treat|case|expos|group/i.test(column)) ?? twofold[0] ?? splits[0];
  const value = values.find((own) => TREATED.test(own)) ?? values[0] ?? "";
  return [{ column, is: "=", value: value === "1" ? 1 : value }];
}

/** The message of a fault in the input. Any other error is thrown on. */
export function faultOf(error: unknown): string {
  if (error instanceof ExactMatchingError) return error.message;
  throw error;
}
