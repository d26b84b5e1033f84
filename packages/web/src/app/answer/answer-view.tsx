/** One answer: the report's own words and drawings, and what can be taken away. */
import type { ComponentChildren, VNode } from "preact";
import { Trouble } from "../kit/text.tsx";
import type { Answered } from "../work/use-solver.ts";
import { Handouts, Records } from "./downloads.tsx";

/** A result's status, for someone who has not met the field's words. */
const PLAIN_WORDS: Readonly<Record<string, string>> = {
  optimal: "best possible",
  infeasible: "impossible",
  unknown: "not finished",
  verified: "proof checked",
};

interface Props {
  readonly answered: Answered;
  /** Changes to the rules that the answer suggests. */
  readonly offers?: ComponentChildren;
  /** Stands in for the report's sections. */
  readonly sections?: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function AnswerView({ answered, offers, sections, children }: Props): VNode {
  const { badges, markup, warnings, chosen } = answered.answer;
  const offered = <div class="offers">{offers}</div>;
  return (
    <div class="answer-view">
      <div class="verdict" tabIndex={-1}>
        <p class="masthead">
          {badges.map(({ text, tone }) => (
            <span class={`badge ${tone}`}>{PLAIN_WORDS[text] ?? text}</span>
          ))}
        </p>
        <Markup tag="h3" class="headline" markup={markup.headline} />
        <Markup tag="p" class="lead" markup={markup.lead} />
      </div>
      {warnings.map((warning) => (
        <Trouble text={warning} />
      ))}
      <Handouts answered={answered} />
      {chosen && offered}
      {sections ?? <Markup tag="div" markup={markup.sections} />}
      {!chosen && offered}
      {children}
      <Records answered={answered} />
      {markup.details !== "" && (
        <details class="aside">
          <summary>What the answer rests on</summary>
          <Markup tag="div" class="details" markup={markup.details} />
        </details>
      )}
    </div>
  );
}

interface MarkupProps {
  readonly tag: "div" | "h3" | "p";
  readonly class?: string;
  /** Only ever from the report, whose templates escape all of the user's text. */
  readonly markup: string;
}

export function Markup({ tag: Tag, markup, ...rest }: MarkupProps): VNode {
  return <Tag {...rest} dangerouslySetInnerHTML={{ __html: markup }} />;
}
