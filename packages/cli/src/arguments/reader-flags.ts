import { type FileOptions, formats } from "@exact-matching/io";
import { type Command, Option } from "commander";
import { anyNumber, collect } from "./values.ts";

/** Keyed by the reader's options, so that a new one does not compile until it has a flag. */
function readerFlags(): Record<
  Exclude<keyof FileOptions, "fileName" | "sheet" | "pool">,
  Option | Option[]
> {
  const values = (name: string, meaning: string): Option =>
    new Option(`--${name} <VALUE>`, `a value that means ${meaning}; may be repeated`).argParser(
      collect,
    );
  return {
    format: new Option("--format <NAME>", "the kind of file").choices(formats),
    encoding: new Option("--encoding <LABEL>", "the text encoding, such as shift_jis"),
    delimiter: new Option(
      "--delimiter <MARK>",
      "a character, or comma, semicolon, tab, bar, space",
    ),
    header: [
      new Option("--header", "the file has a header"),
      new Option("--no-header", "it has none"),
    ],
    left: new Option("--left <COLUMNS>", "the left names: a heading, or numbers as in 2 or 2-3"),
    right: new Option("--right <COLUMNS>", "the right names"),
    choices: new Option("--choices <COLUMNS>", "these cells name what was chosen, best first"),
    options: new Option("--options <COLUMNS>", "these headings are the right names"),
    latest: new Option("--latest <COLUMN>", "of rows that share this cell, keep the last"),
    unlisted: new Option("--unlisted <N>", "what was not chosen has this rank or value").argParser(
      anyNumber("--unlisted"),
    ),
    alike: new Option("--alike <WORD>", "what Zoë and zoe are").choices(["same", "different"]),
    color: new Option("--color <COLUMN>", "the colours of an edge list"),
    red: values("red", "red"),
    blue: values("blue", "blue"),
    skip: values("skip", "no edge"),
    side: new Option("--side <ATTRIBUTE>", "JSON: the node attribute that marks the two sides"),
    keepZeros: new Option("--keep-zeros", "Matrix Market: a stored zero is a pair, and blue"),
    keepEmpty: new Option("--keep-empty", "Matrix Market: keep every empty row and column"),
    padRows: new Option("--pad-rows", "a short row ends in empty cells"),
    decimal: new Option("--decimal <MARK>", "the decimal mark of numbers").choices([
      "point",
      "comma",
    ]),
    split: new Option("--split <MARK>", "what separates the options in one cell, or none"),
  };
}

/** The flags of every command that reads pairs, apart from those in `except`. */
export function addReaderFlags(command: Command, except: readonly string[] = []): Command {
  for (const option of Object.values(readerFlags()).flat()) {
    if (except.includes(option.name())) continue;
    command.addOption(option.helpGroup("Reading FILE (needed only where it leaves doubt):"));
  }
  return command;
}
