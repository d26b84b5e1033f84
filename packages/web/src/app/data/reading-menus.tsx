/** The menus that correct how the file of pairs is read. */
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Choices, Joined, Source, SourceView } from "../../protocol.ts";
import { Check, Menu, type Option } from "../controls.tsx";
import { LABELS, LAYOUTS } from "../page-words.ts";

const SEPARATORS = ["comma", "semicolon", "tab", "bar", "space"].map(
  (name): Option => [name, name],
);

const OPTIONS = {
  format: Object.entries(LAYOUTS),
  delimiter: SEPARATORS,
  split: [...SEPARATORS, ["none", "none"]],
  decimal: [
    ["point", "point, as in 2.5"],
    ["comma", "comma, as in 2,5"],
  ],
  encoding: [
    ["utf-8", "Unicode (UTF-8)"],
    ["windows-1252", "Western European"],
    ["windows-1250", "Central European"],
    ["windows-1257", "Baltic"],
    ["windows-1251", "Cyrillic"],
    ["windows-1253", "Greek"],
    ["windows-1254", "Turkish"],
    ["windows-1255", "Hebrew"],
    ["windows-1256", "Arabic"],
    ["windows-874", "Thai"],
    ["windows-1258", "Vietnamese"],
    ["gbk", "Chinese, simplified"],
    ["big5", "Chinese, traditional"],
    ["shift_jis", "Japanese"],
    ["euc-kr", "Korean"],
  ],
} satisfies { [Key in keyof Choices]: readonly Option[] };

const AUTOMATIC: Option = ["", "Automatic"];

interface Props {
  readonly choices: Choices;
  readonly view: SourceView;
  readonly joined?: Joined;
  onChoices(choices: Choices): void;
}

export function ReadingMenus({ choices, view, joined, onChoices }: Props): VNode {
  const { headings, format, error } = view;
  const change = (changed: Choices): void => onChoices({ ...choices, ...changed });
  const isList = error !== undefined || format === "edge-list";
  const sides = (["left", "right"] as const).filter(
    (side) => isList || (side === "left" && format === "ranking"),
  );

  function sideMenu(side: "left" | "right"): VNode {
    const other = side === "left" ? "right" : "left";
    const [own, others] = ([side, other] as const).map(
      (end) => choices[end] ?? joined?.[end].heading,
    );
    // Naming the other side's column turns the two round.
    const choose = (heading: string): void =>
      change({
        [side]: heading || undefined,
        ...(isList && { [other]: heading === "" ? undefined : heading === others ? own : others }),
      });
    return (
      <Menu
        labelled
        label={LABELS[side]}
        value={own ?? ""}
        options={[AUTOMATIC, ...headings.map((heading): Option => [heading, heading])]}
        onChange={choose}
      />
    );
  }

  return (
    <>
      <div class="fields">
        {(headings.length > 0 || choices.left || choices.right) && sides.map(sideMenu)}
      </div>
      <details class="aside" open={error !== undefined || undefined}>
        <summary>Change how it is read</summary>
        {view.summary && <p class="note">Read as: {view.summary}</p>}
        <div class="fields">
          {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((key) => (
            <Menu
              labelled
              label={LABELS[key]}
              value={choices[key] ?? ""}
              options={[AUTOMATIC, ...OPTIONS[key]] as Option[]}
              onChange={(value) =>
                change({
                  [key]: value || undefined,
                  ...(key === "format" && { left: undefined, right: undefined }),
                })
              }
            />
          ))}
          <Menu
            labelled
            label={LABELS.header}
            value={`${choices.header ?? ""}`}
            options={[AUTOMATIC, ["true", "holds headings"], ["false", "holds data"]]}
            onChange={(value) =>
              change({
                header: value === "" ? undefined : value === "true",
                left: undefined,
                right: undefined,
              })
            }
          />
        </div>
        <Check
          checked={!!choices.padRows}
          onChange={(isOn) => change({ padRows: isOn || undefined })}
        >
          {LABELS.padRows}
        </Check>
      </details>
    </>
  );
}

/** What was chosen for one sheet does not carry over to another. */
export function SheetMenu({
  source,
  view,
  onChoices,
}: Pick<Props, "onChoices"> & { source: Source; view?: SourceView }): VNode | null {
  // A sheet that cannot be read does not tell of the others, and the way back must stay open.
  const sheets = useRef<readonly string[]>([]);
  if (view && view.sheets.length > 0) sheets.current = view.sheets;
  if (sheets.current.length < 2) return null;
  return (
    <div class="fields">
      <Menu
        labelled
        label={LABELS.sheet}
        value={source.choices.sheet ?? view?.sheet ?? ""}
        options={sheets.current.map((sheet) => [sheet, sheet])}
        onChange={(sheet) => onChoices({ sheet })}
      />
    </div>
  );
}
