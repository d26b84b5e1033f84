/** The command that repeats a run, and the file of rules that it reads. */
import { printable } from "@exact-matching/engine/internal/language";
import type { Choices, Input, Question, Run, Source } from "../../protocol.ts";

export const RULES_FILE = "rules.txt";
export const RESULT_FILE = "result.json";

export function commandOf({ input, question }: Run): string {
  const { command } = question;
  return line([
    command,
    pathOf(input.pairs),
    ...inputFlags(input, question),
    ...questionFlags(question),
  ]);
}

/** Counts and trade-offs carry no certificate, so they have no such command. */
export function verifyCommandOf({ input, question }: Run): string | undefined {
  if (question.command === "counts" || question.command === "tradeoff") return undefined;
  return line(["verify", pathOf(input.pairs), RESULT_FILE, ...inputFlags(input, question)]);
}

/** The byte-order mark overrides an `--encoding` that was chosen for the data. */
export function rulesFileOf(run: Run, rules: readonly string[]): string {
  return [`\ufeff# ${printable(commandOf(run))}`, ...rules, ""].join("\n");
}

function inputFlags({ pairs, tables, pool }: Input, question: Question): string[] {
  return [
    ...choiceFlags(pairs.choices),
    ...tables.flatMap((table) => ["--table", pathOf(table)]),
    ...(pool ? ["--pool"] : []),
    ...("red" in question ? ["--red-where", question.red, ...emptyFlag(question)] : []),
  ];
}

function choiceFlags({ sheet, ...choices }: Choices): string[] {
  return Object.entries(choices).flatMap(([key, value]) => {
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (typeof value === "string") return [`--${flag}`, value];
    return value === undefined ? [] : [value ? `--${flag}` : `--no-${flag}`];
  });
}

function questionFlags(question: Question): string[] {
  if ("rules" in question) return ["--rules", RULES_FILE, ...emptyFlag(question)];
  return [
    ...(question.command === "solve" ? ["-k", `${question.k}`] : []),
    ...(question.command === "solve" && question.exact ? ["--exact"] : []),
    ...(question.maximum ? ["--cover", "maximum"] : []),
  ];
}

function emptyFlag({ empty }: Question): string[] {
  return empty === undefined ? [] : [`--empty=${empty}`];
}

function pathOf({ name, choices: { sheet } }: Source): string {
  return `${name.startsWith("-") ? "./" : ""}${name}${sheet === undefined ? "" : `#${sheet}`}`;
}

function line(words: readonly string[]): string {
  return ["exmatch", ...words.map(quoted)].join(" ");
}

/** Double quotes where every shell reads them alike, and otherwise those of a POSIX shell. */
function quoted(word: string): string {
  if (/^[\w./-][\w./=-]*$/.test(word)) return word;
  return /["$`\\!%]/.test(word) ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
