/** What the second step holds, and the question that it comes to. */
import { readRules } from "@exact-matching/engine/internal/language";
import type { Joined, Question } from "../../protocol.ts";
import { firstRed, firstRules } from "./first-rules.ts";
import type { RedSettings } from "./red-form.tsx";

export interface Settings extends RedSettings {
  readonly mode: "rules" | "red";
  /** As typed, so some may be blank. */
  readonly rules: readonly string[];
  readonly empty?: number;
}

/** What the user has not touched follows the data. */
export function settingsOf(changes: Partial<Settings>, joined: Joined, pool: boolean): Settings {
  return {
    mode: "rules",
    ask: "most",
    k: 1,
    maximum: false,
    ...changes,
    rules: changes.rules ?? firstRules(joined, pool),
    red: changes.red ?? firstRed(joined),
  };
}

export function questionOf({ mode, rules, empty, red, ask, k, maximum }: Settings): Question {
  if (mode === "rules") {
    // Read as the command will read the downloaded file.
    return { command: "assign", rules: readRules(rules.join("\n")).map(({ text }) => text), empty };
  }
  return ask === "counts"
    ? { command: "counts", red, maximum, empty }
    : { command: "solve", red, maximum, empty, k, exact: ask === "exact" };
}
