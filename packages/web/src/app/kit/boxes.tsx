/**
 * Boxes to type in. What is typed counts once it is finished, by Enter or by leaving the box, so a
 * rule never holds half a number. What cannot count stays in its box, marked, and Solve leads there.
 */
import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Button, Field, type Labelled } from "./controls.tsx";
import { meaningsOf } from "./numerals.ts";

interface TextProps extends Labelled {
  readonly value: string;
  readonly class?: string;
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  readonly inputMode?: "numeric";
  /** Why a text cannot be taken. */
  faultOf?(text: string): VNode | string | undefined;
  onChange(text: string): void;
}

export function TextBox(props: TextProps): VNode {
  const { label, labelled, value, suggestions, faultOf, onChange, ...rest } = props;
  const id = useId();
  // A draft belongs to the value that it was typed over, so Undo takes it away too.
  const [draft, setDraft] = useState<{ text: string; over: string; isDone?: boolean }>();
  const [isFocused, setFocused] = useState(false);
  if (draft && draft.over !== value) setDraft(undefined);
  const fault = draft?.isDone ? faultOf?.(draft.text) : undefined;

  function finish({ currentTarget: { value: text } }: { currentTarget: HTMLInputElement }): void {
    if (text !== value && faultOf?.(text))
      return void setDraft({ text, over: value, isDone: true });
    setDraft(undefined);
    if (text !== value) onChange(text);
  }

  return (
    <>
      <Field label={label} labelled={labelled}>
        <input
          {...rest}
          aria-label={label}
          aria-invalid={!!fault}
          aria-describedby={fault ? `${id}-fault` : undefined}
          list={suggestions && id}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={draft?.text ?? value}
          onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, over: value })}
          onKeyDown={(event) => event.key === "Enter" && finish(event)}
          onFocus={() => setFocused(true)}
          onBlur={(event) => {
            setFocused(false);
            finish(event);
          }}
        />
      </Field>
      {/* There may be a thousand for each rule, so they exist only while they are wanted. */}
      {suggestions && (
        <datalist id={id}>{isFocused && suggestions.map((own) => <option value={own} />)}</datalist>
      )}
      {fault && (
        <span class="trouble" role="alert" id={`${id}-fault`}>
          {fault}
        </span>
      )}
    </>
  );
}

interface NumberProps extends Labelled {
  readonly value: number | string | { readonly decimal: string } | undefined;
  readonly isWhole?: boolean;
  /** Gets plain digits, with a point for the decimal mark. */
  onChange(digits: string): void;
  /** If given, the box may be left empty. */
  onClear?(): void;
}

export function NumberBox({ value, isWhole, onChange, onClear, ...label }: NumberProps): VNode {
  const [picks, setPicks] = useState(0);
  function pick(digits: string): void {
    setPicks(picks + 1);
    onChange(digits);
  }
  function faultOf(text: string): VNode | string | undefined {
    const meanings = meaningsOf(text, isWhole);
    if (meanings.length === 1 || (onClear && text.trim() === "")) return undefined;
    if (meanings.length === 0) return `Type a ${isWhole ? "whole " : ""}number.`;
    return (
      <>
        Which do you mean?
        {meanings.map((digits) => (
          <Button class="small" onClick={() => pick(digits)}>
            {digits}
          </Button>
        ))}
      </>
    );
  }
  return (
    <TextBox
      {...label}
      key={picks}
      class="digits"
      inputMode={isWhole ? "numeric" : undefined}
      value={typeof value === "object" ? value.decimal : `${value ?? ""}`}
      faultOf={faultOf}
      onChange={(text) =>
        text.trim() === "" ? onClear?.() : onChange(meaningsOf(text, isWhole)[0])
      }
    />
  );
}
