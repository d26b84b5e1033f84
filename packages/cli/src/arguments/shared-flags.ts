/** Flags that mean the same in several commands. */

import { type Command, Option } from "commander";
import { UsageError } from "../exit/usage-error.ts";
import type { InputFlags } from "../files/input.ts";
import { anyNumber, collect, once, seconds, twoWords } from "./values.ts";

/** Receives a command's exit code. */
export type OnExit = (code: number) => void;

export function timeLimit(meaning: string = "stop then, with what is known"): Option {
  return new Option("--time-limit <SECONDS>", meaning).argParser(seconds("--time-limit"));
}

export function noCheck(): Option {
  return new Option("--no-check", "take the solver's word, without checking its proof");
}

export function pool(): Option {
  return new Option("--pool", "both columns are one set of names, paired among themselves");
}

export function redWhere(): Option {
  return new Option("--red-where <CONDITION>", 'the red pairs, such as "score < 0.5"').conflicts([
    "color",
    "red",
    "blue",
  ]);
}

/** Where the pairs and their columns come from. A command that has no rules needs `--red-where` for these. */
export function addTableFlags(command: Command, purpose: string = ""): Command {
  type Tables = NonNullable<InputFlags["table"]>;
  function joinOn(on: string): undefined {
    const tables: Tables = command.getOptionValue("table") ?? [];
    const last = tables.at(-1);
    if (!last || last.on !== undefined)
      throw new UsageError("each --on needs a --table of its own before it");
    command.setOptionValue("table", tables.with(-1, { ...last, on }));
  }
  const options = [
    new Option(
      "--with <FILE>",
      "FILE is a list: pair each row with each row of this one",
    ).argParser(once("--with")),
    new Option(
      "--left-where <CONDITION>",
      "FILE is a list: pair the rows that meet this with the rest",
    ),
    new Option("--everyone", "FILE is a list: pair each row with each other row"),
    new Option("--table <FILE>", "more columns, joined on one name; may be repeated").argParser(
      (file, earlier: Tables = []): Tables => [...earlier, { file }],
    ),
    new Option(
      "--on <ITS=KNOWN>",
      "the columns on which the --table before it is joined",
    ).argParser(joinOn),
    new Option(
      "--pair-table <[NAME=]FILE>",
      "more columns, joined on both names; NAME is 1 if listed",
    ).argParser(collect),
    new Option("--sides <LEFT,RIGHT>", "what to call the sides, as in student,project").argParser(
      twoWords("--sides"),
    ),
    new Option("--empty <NUMBER>", "the number that an empty cell stands for").argParser(
      anyNumber("--empty"),
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup(`Lists and tables${purpose}:`));
  return command;
}
