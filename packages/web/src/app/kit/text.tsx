/** The frames for text: steps, names, messages and tables. */
import type { Table } from "@exact-matching/core";
import { cellText, printable } from "@exact-matching/engine/internal/language";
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

/** Such as "3 rows". */
export function counted(count: number, noun: string): string {
  return `${withSeparators(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalized(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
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
export function Trouble({ text }: { text: string | undefined }): VNode | null {
  if (!text) return null;
  return (
    <p class="trouble" role="alert">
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
  /** What stands above each heading. */
  above?(column: number): ComponentChildren;
  /** The class of a column's cells. */
  classOf?(column: number): string | undefined;
  /** A last column, which stays in view. */
  readonly actions?: { readonly label: string; of(row: number): VNode };
}

/** A table that scrolls sideways on a phone, and by keyboard. */
export function Grid({ label, headings, rows, above, classOf, actions }: GridProps): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: only a focused box scrolls by keyboard
    <section class="scroll" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          {above && (
            <tr class="above">
              {headings.map((_, at) => (
                <td class={classOf?.(at)}>{above(at)}</td>
              ))}
            </tr>
          )}
          <tr>
            {headings.map((heading, at) => (
              <th scope="col" class={classOf?.(at)}>
                <Name text={heading} />
              </th>
            ))}
            {actions && <th scope="col" class="marks" aria-label={actions.label} />}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr>
              {headings.map((_, at) => (
                <td class={classOf?.(at)}>
                  <Name text={cells[at] ?? ""} />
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

/** These rows of a table, for a `Grid`. */
export function gridOf(
  { columns }: Table,
  rows: readonly number[],
): Pick<GridProps, "headings" | "rows"> {
  return {
    headings: columns.map(({ heading }) => heading),
    rows: rows.map((row) => columns.map((column) => cellText(column, row))),
  };
}
