/** Pins and bans. Each is a rule like any other, so it can be read, changed and downloaded. */
import type { ChosenPair } from "@exact-matching/core";
import { formatRule, type LimitRule } from "@exact-matching/engine/internal/language";
import type { Joined } from "../../protocol.ts";

type Mark = "Pin" | "Forbid";

export interface Marks {
  has(pair: ChosenPair, mark: Mark): boolean;
  toggle(pair: ChosenPair, mark: Mark): void;
}

export function marksOf(
  { left, right }: Joined,
  rules: readonly string[],
  onRules: (rules: readonly string[]) => void,
): Marks {
  function ruleOf(pair: ChosenPair, mark: Mark): string {
    // Of several rows with the same two names only one can be used, so `all` could never hold.
    const pin: LimitRule = pair.alternative === undefined ? { all: true } : { exactly: 1 };
    return formatRule({
      ...(mark === "Pin" ? pin : { none: true }),
      where: [
        { column: left.name, is: "=", value: pair.left },
        { column: right.name, is: "=", value: pair.right },
      ],
    });
  }
  const has = (pair: ChosenPair, mark: Mark): boolean => rules.includes(ruleOf(pair, mark));
  return {
    has,
    toggle(pair, mark) {
      const both = [ruleOf(pair, "Pin"), ruleOf(pair, "Forbid")];
      const others = rules.filter((rule) => !both.includes(rule));
      onRules(has(pair, mark) ? others : [...others, ruleOf(pair, mark)]);
    },
  };
}
