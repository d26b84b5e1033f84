/** A result and its report, as the parts of an answer that the view can hold. */
import { writeJson } from "@exact-matching/engine";
import { type Remarks, remarkLines } from "@exact-matching/engine/internal/input";
import { html, type Page, page } from "@exact-matching/report/internal/pages";
import type { Answer } from "../protocol.ts";

export interface Following {
  /** Stops the search. What it has found is still checked. */
  readonly signal: AbortSignal;
  tell(progress: string): void;
}

export const CHECKING = "Checking the proof.";

/** The `standing` of an answer that no search can improve on. */
export const SETTLED = [2];

export function shown(
  result: object,
  content: Page,
  remarks: Remarks,
): Omit<Answer, "standing" | "commands"> {
  const markup = (part: Page["lead"]): string => html`${part}`.toString();
  return {
    badges: content.badges,
    notes: remarkLines(remarks),
    warnings: remarks.warnings,
    markup: {
      headline: markup(content.headline),
      lead: markup(content.lead),
      sections: markup([content.sections, content.lists]),
      details: markup(content.details),
    },
    result: new Blob([...writeJson(result)], { type: "application/json" }),
    report: page(content),
  };
}
