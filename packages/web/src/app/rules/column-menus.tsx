/** A computed column as menus. */
import type { Expression, LetRule } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { NumberBox, TextBox } from "../kit/boxes.tsx";
import { Button, Check, Menu, type Option } from "../kit/controls.tsx";
import { numberOf } from "../kit/numerals.ts";
import { Name } from "../kit/text.tsx";
import { ColumnMenu, ConditionMenus } from "./condition-menus.tsx";
import {
  isNumber,
  kindOf,
  operandsOf,
  quantitiesOf,
  sumOf,
  type Term,
  termsOf,
} from "./quantities.ts";
import { type Editor, hasNumbers } from "./vocabulary.ts";

export function ColumnMenus({ value: rule, words, onChange }: Editor<LetRule>): VNode {
  function faultOf(text: string): string | undefined {
    if (!/\p{L}/u.test(text)) return "Type a name.";
    return words.find(text.trim()) && "Another column has that name.";
  }
  return (
    <>
      <TextBox
        class="word"
        label="Name of the column"
        value={rule.let}
        faultOf={faultOf}
        onChange={(name) => onChange({ ...rule, let: name.trim() })}
      />
      <span>is</span>
      <SumMenus value={rule.be} words={words} onChange={(be) => onChange({ ...rule, be })} />
    </>
  );
}

function SumMenus({ value, words, onChange }: Editor<Expression>): VNode {
  const terms = termsOf(value);
  const isPlain = terms.length === 1 && terms[0].sign === "+" && terms[0].weight === 1;
  const change = (at: number, changed: Partial<Term>): void =>
    onChange(sumOf(terms.with(at, { ...terms[at], ...changed })));
  return (
    <span class={isPlain ? "within" : "terms"}>
      {terms.map(({ sign, weight, quantity }, at) => (
        <fieldset class="sentence" aria-label={`Part ${at + 1}`}>
          {!isPlain && (
            <>
              <Menu
                label="Sign"
                value={sign}
                options={[
                  ["+", "plus"],
                  ["-", "minus"],
                ]}
                onChange={(own) => change(at, { sign: own as Term["sign"] })}
              />
              <NumberBox
                label="Weight"
                value={weight}
                onChange={(digits) => change(at, { weight: numberOf(digits) })}
              />
              <span>×</span>
            </>
          )}
          <QuantityMenus
            value={quantity}
            words={words}
            onChange={(own) => change(at, { quantity: own })}
          />
          {terms.length > 1 && (
            <Button
              class="link"
              label="Drop this part"
              onClick={() => onChange(sumOf(terms.toSpliced(at, 1)))}
            >
              drop
            </Button>
          )}
        </fieldset>
      ))}
      <Button
        class="link"
        onClick={() => onChange(sumOf([...terms, { sign: "+", weight: 1, quantity: 0 }]))}
      >
        plus or minus…
      </Button>
    </span>
  );
}

/** In the menu, a column is written after "[". */
function QuantityMenus(props: Editor<Expression>): VNode {
  const { value, words, onChange } = props;
  const quantities = quantitiesOf(words);
  const numbers = words.columns.filter((column) => words.isTestable(column) && hasNumbers(column));
  const isColumn = typeof value === "object" && "column" in value;
  const column = isColumn ? (words.find(value.column)?.name ?? value.column) : undefined;
  const kind = isColumn ? undefined : kindOf(value);
  const names = new Set([
    ...numbers.map(({ name }) => name),
    ...(column === undefined ? [] : [column]),
  ]);
  return (
    <>
      <Menu
        label="Quantity"
        value={kind ?? `[${column}`}
        options={[
          ...Array.from(names, (name): Option => [`[${name}`, words.label(name), "A column"]),
          ...Object.entries(quantities)
            .filter(([own, { start }]) => start !== undefined || own === kind)
            .map(([own, quantity]): Option => [own, quantity.words, "Worked out"]),
        ]}
        onChange={(key) =>
          onChange(
            key[0] === "["
              ? { column: key.slice(1) }
              : (quantities[key as "number"].start ?? value),
          )
        }
      />
      <Operands {...props} />
    </>
  );
}

function Operands({ value, words, onChange }: Editor<Expression>): VNode | null {
  const inner = (own: Expression, onChange: (changed: Expression) => void): VNode => (
    <QuantityMenus value={own} words={words} onChange={onChange} />
  );
  if (isNumber(value)) {
    return (
      <NumberBox label="Number" value={value} onChange={(digits) => onChange(numberOf(digits))} />
    );
  }
  if ("column" in value) return null;
  if ("columns" in value) {
    return <Compared value={value} words={words} onChange={onChange} />;
  }
  if ("if" in value) {
    return (
      <span class="nested">
        <ConditionMenus
          isNeeded
          opening="if"
          value={value.if}
          words={words}
          onChange={(test) => onChange({ ...value, if: test })}
        />
        <fieldset class="sentence" aria-label="If so">
          <span>then</span>
          {inner(value.yes, (yes) => onChange({ ...value, yes }))}
        </fieldset>
        <fieldset class="sentence" aria-label="If not">
          <span>and otherwise</span>
          {inner(value.no, (no) => onChange({ ...value, no }))}
        </fieldset>
      </span>
    );
  }
  const kind = kindOf(value);
  if (kind === "sum") {
    return (
      <span class="nested">
        <SumMenus value={value} words={words} onChange={onChange} />
      </span>
    );
  }
  const parts = (kind === "gap" && operandsOf(value.of[0], "-")) || value.of;
  const whole = (of: readonly Expression[]): Expression =>
    kind === "gap" ? { op: "abs", of: [{ op: "-", of }] } : { ...value, of };
  const joint = kind === "/" ? "divided by" : kind === "round" ? "to decimal places:" : "and";
  return (
    <>
      {parts.map((part, at) => [
        at > 0 && <span>{joint}</span>,
        inner(part, (changed) => onChange(whole(parts.with(at, changed)))),
      ])}
    </>
  );
}

/** The columns that a distance or `shared` compares. */
function Compared({
  value,
  words,
  onChange,
}: Editor<Extract<Expression, { columns: unknown }>>): VNode {
  const { op, columns } = value;
  const change = (changed: readonly string[]): void => onChange({ op, columns: changed });
  const headings = words.twins
    .filter(({ left }) => left.numeric || op === "mahalanobis")
    .map(({ heading }) => heading);
  if (op === "mahalanobis" || op === "distance") {
    return (
      <span class="ticks">
        {[...new Set([...headings, ...columns])].map((heading) => (
          <Check
            checked={columns.includes(heading)}
            onChange={(isOn) =>
              change(isOn ? [...columns, heading] : columns.filter((own) => own !== heading))
            }
          >
            <Name text={heading} />
          </Check>
        ))}
      </span>
    );
  }
  const lists = words.columns.filter((own) => own.side && words.isTestable(own) && !own.names);
  return (
    <>
      {columns.map((name, at) => [
        at > 0 && <span>and</span>,
        op === "km" ? (
          <Menu
            label={at === 0 ? "Latitude" : "Longitude"}
            value={name}
            options={headings.map((heading) => [heading, heading])}
            onChange={(own) => change(columns.with(at, own))}
          />
        ) : (
          <ColumnMenu
            value={name}
            words={words}
            among={lists}
            onChange={(own) => change(columns.with(at, own))}
          />
        ),
      ])}
    </>
  );
}
