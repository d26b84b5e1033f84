/** A rule's text, beneath its menus. The text is the rule: the menus only show it and rewrite it. */
import { RuleError } from "@exact-matching/engine/internal/language";
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";
import { Trouble } from "../text.tsx";

/** What `parse` makes of a text, or what is wrong with it. */
export function attempt<Parsed>(
  parse: (text: string) => Parsed,
  text: string,
): { parsed?: Parsed; mistake?: string } {
  try {
    return { parsed: parse(text) };
  } catch (error) {
    return { mistake: error instanceof RuleError ? error.reason : (error as Error).message };
  }
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly mistake?: string;
  readonly menus: ComponentChildren;
  /** The buttons beside the text. */
  readonly children?: ComponentChildren;
  onText(text: string): void;
}

export function RuleCard({ label, text, mistake, menus, children, onText }: Props): VNode {
  const id = useId();
  return (
    <fieldset class="card rule" aria-label={label}>
      {menus}
      <div class="typed">
        <input
          aria-label={`${label} as text`}
          aria-invalid={mistake !== undefined}
          aria-describedby={mistake && id}
          placeholder="each student: exactly 1"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={text}
          onInput={(event) => onText(event.currentTarget.value)}
        />
        {children}
      </div>
      <Trouble id={id} text={mistake} />
    </fieldset>
  );
}
