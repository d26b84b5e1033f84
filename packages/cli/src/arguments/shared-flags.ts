/** Flags that mean the same in several commands. */
import { type Command, Option } from "commander";
import { anyNumber, collect, seconds } from "./values.ts";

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

/** `purpose` is what the flags serve in a command that has no rules. */
export function addTableFlags(command: Command, purpose: string = ""): Command {
  return command
    .option(
      "--table <FILE>",
      `${purpose}more columns, joined on its first; may be repeated`,
      collect,
    )
    .option(
      "--empty <NUMBER>",
      `${purpose}the number that an empty cell stands for`,
      anyNumber("--empty"),
    );
}
