/** The controls that every step uses. */
import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { shown } from "./text.tsx";

export type Option = readonly [value: string, label: string];

interface Labelled {
  readonly label: string;
  /** Whether the label is printed, and not only spoken. */
  readonly labelled?: boolean;
}

function Field({ label, labelled, children }: Labelled & { children: VNode }): VNode {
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
  /** For a choice that few need. */
  readonly isFaint?: boolean;
  readonly options: readonly Option[];
  onChange(value: string): void;
}

/** A value that is not among the options is added to them, so a menu never shows another. */
export function Menu({ label, labelled, value, isFaint, options, onChange }: MenuProps): VNode {
  const all = options.some(([own]) => own === value) ? options : [...options, [value, value]];
  return (
    <Field label={label} labelled={labelled}>
      <select
        class={isFaint ? "faint-menu" : undefined}
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {all.map(([own, text]) => (
          <option key={own} value={own}>
            {shown(text)}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface NumberProps extends Labelled {
  readonly value: string;
  readonly isWhole?: boolean;
  /** Gets the digits as typed, whenever they are a number. */
  onChange(digits: string): void;
  /** If given, the box may be left empty. */
  onClear?(): void;
}

/** What is typed on the way to a number stays in the box, but counts for nothing. */
export function NumberBox({
  label,
  labelled,
  value,
  isWhole,
  onChange,
  onClear,
}: NumberProps): VNode {
  const [draft, setDraft] = useState<string>();
  const isNumber = (text: string): boolean =>
    (isWhole ? /^\d{1,15}$/ : /^-?\d+(\.\d+)?$/).test(text);
  return (
    <Field label={label} labelled={labelled}>
      <input
        class="digits"
        aria-label={label}
        aria-invalid={!!draft && !isNumber(draft)}
        inputMode={isWhole ? "numeric" : undefined}
        value={draft ?? value}
        onBlur={() => setDraft(undefined)}
        onInput={(event) => {
          const text = event.currentTarget.value.trim();
          setDraft(text);
          if (isNumber(text)) onChange(text);
          else if (text === "") onClear?.();
        }}
      />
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
  readonly class?: string;
  /** What is spoken, where the button's words say too little. */
  readonly label?: string;
  readonly pressed?: boolean;
  /** Without it the button is disabled, but keeps the focus. */
  readonly onClick?: (() => void) | false;
  readonly children: ComponentChildren;
}

export function Button({ label, pressed, onClick, ...rest }: ButtonProps): VNode {
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={!onClick}
      onClick={onClick || undefined}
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
