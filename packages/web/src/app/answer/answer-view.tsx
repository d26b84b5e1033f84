/** One answer: the report's own words and drawings, around a table that can be searched. */
import type { ComponentChildren, VNode } from "preact";
import type { Answer, Run } from "../../protocol.ts";
import type { Marks } from "../rules/marks.ts";
import { Records, RowDownloads } from "./downloads.tsx";
import { PairTable } from "./pair-table.tsx";

/** A result's status, for someone who has not met the field's words. */
const PLAIN_WORDS: Readonly<Record<string, string>> = {
  optimal: "best possible",
  infeasible: "impossible",
  unknown: "not finished",
  verified: "proof checked",
};

export interface Answered {
  readonly run: Run;
  readonly answer: Answer;
}

interface Props extends Answered {
  readonly marks?: Marks;
  /** Stands in for the report's sections. */
  readonly children?: ComponentChildren;
}

export function AnswerView({ run, answer, marks, children }: Props): VNode {
  const { badges, markup, files, chosen, curve } = answer;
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
      {chosen && <RowDownloads rows={chosen.rows} what="pairs" />}
      {curve && <RowDownloads rows={curve.rows} what="points" />}
      {children ?? <Markup tag="div" markup={markup.sections} />}
      {chosen && <PairTable chosen={chosen} marks={marks} />}
      {files && <Records run={run} files={files} />}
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
