/** The first thing that anyone sees: which job it is, and what its files should look like. */
import type { ComponentChildren, VNode } from "preact";
import { KINDS, type Kind } from "../../job/job.ts";
import { Check } from "../kit/controls.tsx";
import { Grid } from "../kit/text.tsx";
import { KIND_WORDS } from "./kinds.ts";

interface Props {
  readonly kind: Kind;
  onKind(kind: Kind): void;
  /** The buttons that bring data. */
  readonly children: ComponentChildren;
}

export function Welcome({ kind, onKind, children }: Props): VNode {
  const { needs, samples } = KIND_WORDS[kind];
  return (
    <>
      <fieldset class="kinds">
        <legend>What do you want to do?</legend>
        {KINDS.map((own) => (
          <Check group="kind" checked={own === kind} onChange={() => onKind(own)}>
            <b>{KIND_WORDS[own].title}</b> <span class="quiet">{KIND_WORDS[own].also}</span>
          </Check>
        ))}
      </fieldset>
      <div class="drop">
        <p>
          <b>Drop in {needs}.</b> Excel and CSV files both work.
        </p>
        {children}
      </div>
      <p class="quiet">Yours can have other headings, and more columns:</p>
      <div class="tiles shapes">
        {samples.map(([caption, ...lines]) => {
          const [headings, ...rows] = lines.map((line) => line.split(","));
          return (
            <figure>
              <figcaption>{caption}</figcaption>
              <Grid label={caption} headings={headings} rows={rows} />
            </figure>
          );
        })}
      </div>
    </>
  );
}
