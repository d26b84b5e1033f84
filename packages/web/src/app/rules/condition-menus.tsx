/** A condition as menus of the user's own columns and values. */
import type { Condition, KnownColumn, Test, Value } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { Button, Menu, NumberBox, type Option } from "../controls.tsx";
import { firstTest } from "./first-rules.ts";

type Operand = Extract<Test, { value: unknown }>["value"];

/** A longer list of values becomes a box to type in, which suggests them. */
const MOST_OPTIONS = 60;

const SAME: readonly Option[] = [
  ["=", "is"],
  ["!=", "is not"],
  ["in", "is one of"],
  ["not in", "is none of"],
];
const ORDER: readonly Option[] = [
  ["<=", "is at most"],
  [">=", "is at least"],
  ["<", "is below"],
  [">", "is above"],
];

interface Props<Part> {
  readonly value: Part;
  readonly columns: readonly KnownColumn[];
  onChange(value: Part): void;
}

export function ConditionMenus({
  value,
  columns,
  onChange,
  isNeeded,
}: Props<Condition> & { isNeeded?: boolean }): VNode {
  const testable = columns.filter(({ side }) => side !== "both");
  return (
    <>
      {value.map((test, at) => (
        <span class="test">
          <span>{at === 0 ? "where" : "and"}</span>
          <TestMenus
            value={test}
            columns={testable}
            onChange={(changed) => onChange(value.with(at, changed))}
          />
          {(value.length > 1 || !isNeeded) && (
            <Button
              class="link"
              label="Drop this condition"
              onClick={() => onChange(value.toSpliced(at, 1))}
            >
              ×
            </Button>
          )}
        </span>
      ))}
      <Button class="link" onClick={() => onChange([...value, firstTest(columns)])}>
        {value.length === 0 ? "only where…" : "and…"}
      </Button>
    </>
  );
}

export function columnNamed(
  columns: readonly KnownColumn[],
  name: string,
): KnownColumn | undefined {
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => column.name.toLowerCase() === name.toLowerCase())
  );
}

function TestMenus({ value: test, columns, onChange }: Props<Test>): VNode {
  const { column, is } = test;
  const known = columnNamed(columns, column);
  const start = (firstTest(columns, known?.name) as { value: Value }).value;
  const operands: readonly Operand[] = "values" in test ? test.values : [test.value];
  const alike = columns.filter((other) => other !== known && other.numeric === known?.numeric);

  function change(is: string, operands: readonly Operand[]): void {
    if (is !== "in" && is !== "not in") onChange({ column, is, value: operands[0] } as Test);
    else onChange({ column, is, values: operands.map((one) => (isColumn(one) ? start : one)) });
  }

  return (
    <>
      <Menu
        label="Column"
        value={known?.name ?? column}
        options={columns.map(({ name }) => [name, name])}
        onChange={(name) => onChange(firstTest(columns, name))}
      />
      <Menu
        label="Comparison"
        value={is}
        options={known?.numeric || ORDER.some(([own]) => own === is) ? [...SAME, ...ORDER] : SAME}
        onChange={(changed) => change(changed, operands)}
      />
      {operands.map((operand, at) => (
        <OperandBox
          value={operand}
          known={known}
          start={start}
          columns={"values" in test ? [] : alike}
          onChange={(changed) => change(is, operands.with(at, changed))}
        />
      ))}
      {"values" in test && (
        <Button class="link" onClick={() => change(is, [...operands, start])}>
          or…
        </Button>
      )}
      {operands.length > 1 && (
        <Button class="link" onClick={() => change(is, operands.slice(0, -1))}>
          one fewer
        </Button>
      )}
    </>
  );
}

function isColumn(operand: Operand): operand is Exclude<Operand, Value> {
  return typeof operand === "object" && "column" in operand;
}

interface OperandProps extends Props<Operand> {
  readonly known: KnownColumn | undefined;
  /** The value to go back to from a column. */
  readonly start: Value;
}

/** In the menu, a value is written after "=" and a column after "[". */
function OperandBox({ value, known, start, columns, onChange }: OperandProps): VNode {
  const { numeric = false, values = [] } = known ?? {};
  const text = typeof value !== "object" ? `${value}` : isColumn(value) ? value.column : value.word;
  const other = typeof value === "object" ? columnNamed(columns, text)?.name : undefined;
  const column = other ?? (isColumn(value) ? text : undefined);
  const isTyped = numeric || !known || values.length > MOST_OPTIONS;
  const cells = isTyped ? [] : [...new Set(column === undefined ? [...values, text] : values)];
  const options: Option[] = [
    ...cells.map((cell): Option => [`=${cell}`, cell === "" ? "(empty)" : cell]),
    ...(isTyped ? [["", column === undefined ? "or a column" : "a fixed value"] as const] : []),
    ...[
      ...new Set([...columns.map(({ name }) => name), ...(column === undefined ? [] : [column])]),
    ].map((name): Option => [`[${name}`, `the column ${name}`]),
  ];
  return (
    <>
      {isTyped &&
        column === undefined &&
        (numeric ? (
          <NumberBox label="Value" value={text} onChange={(word) => onChange({ word })} />
        ) : (
          <TextBox value={text} values={values} onChange={onChange} />
        ))}
      {(!isTyped || options.length > 1) && (
        <Menu
          isFaint={isTyped && column === undefined}
          label={isTyped ? "Compared with" : "Value"}
          value={column !== undefined ? `[${column}` : isTyped ? "" : `=${text}`}
          options={options}
          onChange={(key) =>
            onChange(key === "" ? start : key[0] === "[" ? { column: key.slice(1) } : key.slice(1))
          }
        />
      )}
    </>
  );
}

/** The suggestions exist only while they are wanted, since there may be a thousand for each rule. */
function TextBox({
  value,
  values,
  onChange,
}: {
  value: string;
  values: readonly string[];
  onChange(text: string): void;
}): VNode {
  const id = useId();
  const [isFocused, setFocused] = useState(false);
  return (
    <>
      <input
        aria-label="Value"
        list={id}
        value={value}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <datalist id={id}>{isFocused && values.map((own) => <option value={own} />)}</datalist>
    </>
  );
}
