/** The frames for text: steps, names, messages and tables. */
import { printable } from "@exact-matching/engine/internal/language";
import type { ComponentChildren, VNode } from "preact";
import { inPageWords } from "./page-words.ts";

const LONGEST_TEXT = 160;

export function shown(text: string): string {
  return printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}

/** A user's text, isolated so that a right-to-left name cannot reorder the words around it. */
export function Name({ text }: { text: string }): VNode {
  return <bdi>{shown(text)}</bdi>;
}

export function withSeparators(count: number): string {
  return count.toLocaleString("en");
}

interface StepProps {
  readonly number: number;
  readonly id: string;
  readonly title: string;
  readonly children: ComponentChildren;
}

export function Step({ number, id, title, children }: StepProps): VNode {
  return (
    <section class="step" id={id} aria-labelledby={`${id}-title`}>
      <h2 id={`${id}-title`} tabIndex={-1}>
        <span class="number">{number}</span> {title}
      </h2>
      {children}
    </section>
  );
}

/** For when the control that has the focus is about to go. */
export function focusStep(id: string): void {
  document.getElementById(`${id}-title`)?.focus({ preventScroll: true });
}

/** A message from the libraries. */
export function Trouble({ text, id }: { text: string | undefined; id?: string }): VNode | null {
  if (!text) return null;
  return (
    <p class="trouble" role="alert" id={id}>
      {inPageWords(text)}
    </p>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): VNode | null {
  if (notes.length === 0) return null;
  return (
    <ul class="notes">
      {notes.map((note) => (
        <li key={note}>{inPageWords(note)}</li>
      ))}
    </ul>
  );
}

interface GridProps {
  readonly label: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** A last column, which stays in view. */
  readonly actions?: { readonly label: string; of(row: number): VNode };
}

/** A table that scrolls sideways on a phone, and by keyboard. */
export function Grid({ label, headings, rows, actions }: GridProps): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: only a focused box scrolls by keyboard
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th scope="col">
                <Name text={heading} />
              </th>
            ))}
            {actions && <th scope="col" class="marks" aria-label={actions.label} />}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr>
              {cells.map((cell) => (
                <td>
                  <Name text={cell} />
                </td>
              ))}
              {actions && <td class="marks">{actions.of(row)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
