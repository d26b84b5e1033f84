/** A condition as menus of the user's own columns and values. */
import type { Clause, Predicate, Test, Value } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { MenuColumn } from "../../protocol.ts";
import { NumberBox, TextBox } from "../kit/boxes.tsx";
import { Button, Menu, type Option } from "../kit/controls.tsx";
import { firstTest } from "./first-rules.ts";
import { type Editor, hasNumbers, isNumeral } from "./vocabulary.ts";

type Single = Exclude<Clause, { or: unknown }>;
type Operand = Extract<Test, { value: unknown }>["value"];

/** A longer list of values becomes a box to type in, which suggests them. */
const MOST_OPTIONS = 60;

const SAME: readonly Option[] = [
  ["=", "is"],
  ["!=", "is not"],
];
const ORDER: readonly Option[] = [
  ["<=", "is at most"],
  [">=", "is at least"],
  ["<", "is below"],
  [">", "is above"],
];
const OTHERS: readonly Option[] = [
  ["in", "is one of"],
  ["not in", "is none of"],
  ["contains", "lists"],
  ["not contains", "does not list"],
  ["empty", "is empty"],
  ["not empty", "is not empty"],
];

interface Props extends Editor<Predicate> {
  /** Whether the last test has to stay. */
  readonly isNeeded?: boolean;
  readonly opening?: string;
}

export function ConditionMenus({
  value,
  words,
  onChange,
  isNeeded,
  opening = "where",
}: Props): VNode {
  function clause(own: Clause, at: number): VNode {
    const change = (...changed: Clause[]): void => onChange(value.toSpliced(at, 1, ...changed));
    const lead = at === 0 ? opening : "and";
    if ("or" in own) {
      function changeBranch(branch: number, changed: Predicate): void {
        const or = (own as { or: readonly Predicate[] }).or
          .with(branch, changed)
          .filter(({ length }) => length > 0);
        if (or.length > 1) change({ or });
        else change(...or[0]);
      }
      return (
        <span class="nested">
          {own.or.map((branch, place) => (
            <span class="sentence">
              <ConditionMenus
                opening={place === 0 ? `${lead} either` : "or"}
                value={branch}
                words={words}
                onChange={(changed) => changeBranch(place, changed)}
              />
            </span>
          ))}
        </span>
      );
    }
    return (
      <span class="test">
        <span>{lead}</span>
        <TestMenus value={own} words={words} onChange={change} />
        {(value.length > 1 || !isNeeded) && (
          <Button class="link" label="Drop this condition" onClick={() => change()}>
            drop
          </Button>
        )}
      </span>
    );
  }
  const [only] = value;
  const branches = value.length === 1 && "or" in only ? only.or : [value];
  const isBranch = opening === "or" || opening.endsWith("either");
  return (
    <>
      {value.map(clause)}
      <Button class="link" onClick={() => onChange([...value, firstTest(words)])}>
        {value.length === 0 ? "only where…" : "and…"}
      </Button>
      {value.length > 0 && !isBranch && (
        <Button class="link" onClick={() => onChange([{ or: [...branches, [firstTest(words)]] }])}>
          or…
        </Button>
      )}
    </>
  );
}

interface ColumnProps extends Editor<string> {
  readonly among: readonly MenuColumn[];
}

export function ColumnMenu({ value, words, among, onChange }: ColumnProps): VNode {
  return (
    <Menu
      label="Column"
      value={words.find(value)?.name ?? value}
      options={words.options(among)}
      onChange={onChange}
    />
  );
}

function TestMenus({ value: test, words, onChange }: Editor<Single>): VNode {
  const { column, is } = test;
  const known = words.find(column);
  const testable = words.columns.filter(words.isTestable);
  const start = (firstTest(words, known?.name) as { value: Value }).value;
  const operands: readonly Operand[] =
    "values" in test ? test.values : "value" in test ? [test.value] : [];
  const isOrder = (own: string): boolean => ORDER.some(([sign]) => sign === own);

  function change(is: string, operands: readonly Operand[]): void {
    const [value = start] = operands;
    if (is.endsWith("empty")) onChange({ column, is } as Single);
    else if (is === "in" || is === "not in") {
      onChange({
        column,
        is,
        values: [value, ...operands.slice(1)].map((one) => (isColumn(one) ? start : one)),
      });
    } else {
      const isWord = typeof value === "string" && !isNumeral(value);
      onChange({
        column,
        is,
        value: isOrder(is) && isWord && known?.numeric ? 0 : value,
      } as Single);
    }
  }

  /** A comparison with the same column of the other side stays one. */
  function changeColumn(name: string): void {
    const twins = words.twins.find(({ left, right }) => [left.name, right.name].includes(name));
    const isCompared = "value" in test && isColumn(test.value) && twins;
    if (!isCompared) return void onChange(firstTest(words, name) as Single);
    const other = twins.left.name === name ? twins.right : twins.left;
    onChange({ column: name, is, value: { column: other.name } } as Single);
  }

  const alike = testable.filter(
    (other) => other !== known && (!known || hasNumbers(other) === hasNumbers(known)),
  );
  return (
    <>
      <ColumnMenu value={column} words={words} among={testable} onChange={changeColumn} />
      <Menu
        label="Comparison"
        value={is}
        options={[...SAME, ...(!known || hasNumbers(known) || isOrder(is) ? ORDER : []), ...OTHERS]}
        onChange={(changed) => change(changed, operands)}
      />
      {operands.map((operand, at) => (
        <OperandMenus
          key={`${column} ${at}`}
          value={operand}
          words={words}
          cells={is.endsWith("contains") ? itemsOf(known) : (known?.values ?? [])}
          isNumeric={!!known && hasNumbers(known)}
          others={"values" in test ? [] : alike}
          onChange={(changed) => change(is, operands.with(at, changed))}
        />
      ))}
      {"values" in test && (
        <Button class="link" onClick={() => change(is, [...operands, start])}>
          one more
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

function itemsOf(column: MenuColumn | undefined): string[] {
  const items = column?.values.flatMap((cell) => cell.split(/[;,]/).map((item) => item.trim()));
  return [...new Set(items)].filter((item) => item !== "");
}

interface OperandProps extends Editor<Operand> {
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
  /** The columns that it can be compared with. */
  readonly others: readonly MenuColumn[];
}

/** In the menu, a cell is written after "=" and a column after "[". */
function OperandMenus({ value, words, cells, isNumeric, others, onChange }: OperandProps): VNode {
  const [isTyping, setTyping] = useState(false);
  const text = typeof value !== "object" ? `${value}` : isColumn(value) ? value.column : value.word;
  const column =
    (typeof value === "object" && words.find(text)?.name) || (isColumn(value) ? text : undefined);
  const texts = isNumeric ? cells.filter((cell) => !isNumeral(cell)) : cells;
  const listed = texts.length > MOST_OPTIONS ? [] : texts;
  function keyOf(): string {
    if (column !== undefined) return `[${column}`;
    if (isTyping) return "text";
    if (isNumeric && text !== "" && isNumeral(text)) return "number";
    return listed.includes(text) ? `=${text}` : "text";
  }
  const key = keyOf();
  const names = new Set([
    ...others.map(({ name }) => name),
    ...(column === undefined ? [] : [column]),
  ]);
  function choose(chosen: string): void {
    setTyping(chosen === "text");
    if (chosen === "number") onChange(0);
    else if (chosen === "text") onChange(column === undefined ? text : (texts[0] ?? ""));
    else onChange(chosen[0] === "[" ? { column: chosen.slice(1) } : chosen.slice(1));
  }
  return (
    <>
      <Menu
        label="Compared with"
        value={key}
        options={[
          ...(isNumeric ? [["number", "the number"] as const] : []),
          ...listed.map((cell): Option => [`=${cell}`, cell]),
          ["text", listed.length > 0 && key !== "text" ? "other text…" : "the text"],
          ...Array.from(names, (name): Option => [`[${name}`, words.label(name), "Another column"]),
        ]}
        onChange={choose}
      />
      {key === "number" && (
        <NumberBox label="Value" value={text} onChange={(word) => onChange({ word })} />
      )}
      {key === "text" && (
        <TextBox label="Value" value={text} suggestions={texts} onChange={onChange} />
      )}
    </>
  );
}
