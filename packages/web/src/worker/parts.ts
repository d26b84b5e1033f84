/** A result and its report, as the parts of an answer that the view can hold. */
import { writeJson } from "@exact-matching/engine";
import type { Answer as Found } from "@exact-matching/engine/internal/answer";
import { type Remarks, remarkLines } from "@exact-matching/engine/internal/input";
import { html, type Page, page } from "@exact-matching/report/internal/pages";
import type { Answer } from "../protocol.ts";

export async function shown(
  found: Pick<Found<object>, "result" | "page">,
  remarks: Remarks,
): Promise<Answer> {
  const content = await found.page();
  const markup = (part: Page["lead"]): string => html`${part}`.toString();
  return {
    badges: content.badges,
    notes: remarkLines(remarks),
    markup: {
      headline: markup(content.headline),
      lead: markup(content.lead),
      sections: markup(content.sections),
      details: markup(content.details),
    },
    files: {
      result: new Blob([...writeJson(found.result)], { type: "application/json" }),
      report: new Blob([page(content)], { type: "text/html" }),
    },
  };
}
