import { readRules } from "@exact-matching/engine/internal/language";
import { ask } from "../engine.ts";

/** By its name, which a browser may have numbered: "rules (2).txt". */
export function isRulesFile({ name }: File): boolean {
  return /^rules.*\.txt$/i.test(name);
}

export async function rulesIn(file: File): Promise<string[]> {
  return readRules(await ask("decode", file)).map(({ text }) => text);
}
