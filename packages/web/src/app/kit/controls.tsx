/** The controls that every step uses. */
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { shown } from "./text.tsx";

/** Options with a `group` stand under that heading. */
export type Option = readonly [value: string, label: string, group?: string];

export interface Labelled {
  readonly label: string;
  /** Whether the label is printed, and not only spoken. */
  readonly labelled?: boolean;
}

export function Field({ label, labelled, children }: Labelled & { children: VNode }): VNode {
  if (!labelled) return children;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the child is the control
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface MenuProps extends Labelled {
  readonly value: string;
  readonly class?: string;
  readonly options: readonly Option[];
  onChange(value: string): void;
}

/** A value that is not among the options is added to them, so a menu never shows another. */
export function Menu({ label, labelled, value, options, onChange, ...rest }: MenuProps): VNode {
  const all: readonly Option[] = options.some(([own]) => own === value)
    ? options
    : [...options, [value, value]];
  const under = (heading?: string): VNode[] =>
    all
      .filter(([, , group]) => group === heading)
      .map(([own, text]) => (
        <option key={own} value={own}>
          {shown(text)}
        </option>
      ));
  return (
    <Field label={label} labelled={labelled}>
      <select
        {...rest}
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.value;
          // It shows the choice only once the job has it.
          currentTarget.value = value;
          onChange(chosen);
        }}
      >
        {under()}
        {[...new Set(all.flatMap(([, , group]) => group ?? []))].map((group) => (
          <optgroup key={group} label={group}>
            {under(group)}
          </optgroup>
        ))}
      </select>
    </Field>
  );
}

interface CheckProps {
  readonly checked: boolean;
  /** Makes it a radio button of this group. */
  readonly group?: string;
  onChange(checked: boolean): void;
  readonly children: ComponentChildren;
}

export function Check({ checked, group, onChange, children }: CheckProps): VNode {
  return (
    <label class="check">
      <input
        {...(group ? { type: "radio", name: group } : { type: "checkbox" })}
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

interface ButtonProps {
  readonly id?: string;
  readonly class?: string;
  /** What is spoken, where the button's words say too little. */
  readonly label?: string;
  readonly pressed?: boolean;
  /** Whether it is meant to be clicked again and again. */
  readonly repeats?: boolean;
  /** Without it the button is disabled, but keeps the focus. */
  readonly onClick?: (() => void) | false;
  readonly children: ComponentChildren;
}

/** The second click of a double click would land on whatever the first has put in its place. */
export function Button({ label, pressed, repeats, onClick, ...rest }: ButtonProps): VNode {
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={!onClick}
      onClick={({ detail }) => onClick && (repeats || detail < 2) && onClick()}
      {...rest}
    />
  );
}

interface FileButtonProps extends Pick<ButtonProps, "class" | "children"> {
  readonly multiple?: boolean;
  onFiles(files: readonly File[]): void;
}

export function FileButton({ onFiles, multiple, ...button }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        type="file"
        hidden
        multiple={multiple}
        ref={input}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          if (files.length > 0) onFiles(files);
          // Otherwise choosing the same file again, after mending it, would go unnoticed.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** Some browsers read the file only after the user has chosen a folder. */
const KEEP_MILLISECONDS = 600_000;

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
