/** The menus that say how a file is read, beside the roles of its columns. */
import type { FileOptions } from "@exact-matching/io";
import type { VNode } from "preact";
import type { Part } from "../../job/job.ts";
import type { PartView } from "../../protocol.ts";
import { NumberBox } from "../kit/boxes.tsx";
import { Check, Menu, type Option } from "../kit/controls.tsx";
import { LABELS, LAYOUTS } from "../kit/page-words.ts";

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
  alike: [
    ["same", "are one name"],
    ["different", "are different"],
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
} satisfies { [Key in keyof FileOptions]: readonly Option[] };

const AUTOMATIC: Option = ["", "Automatic"];

/** After a change to one of these, the columns are others. */
const RESHAPING: readonly (keyof FileOptions)[] = ["format", "header", "delimiter"];

interface Props {
  readonly part: Part;
  readonly view: PartView;
  onChange(change: Partial<Part>): void;
}

/** What is particular to a form's answers. */
export function AnswerMenus({ part: { reading }, view, onChange }: Props): VNode {
  const { headings, roles = [] } = view;
  const { latest, unlisted } = reading;
  const change = (changed: FileOptions): void => onChange({ reading: { ...reading, ...changed } });
  const choices = roles.filter(({ role }) => role === "choice").length;
  const isForm = choices > 0 || roles.some(({ role }) => role === "option");
  const isOfPairs = roles.some(({ role }) => role === "right");
  const own = roles.filter(({ role }) => role === "left" || role === "about");
  const keys = own.map(({ column, heading }): Option => {
    // A heading outlasts a column that is put before it.
    const isClear =
      /\D/.test(heading) && headings.filter((other) => other === heading).length === 1;
    return [isClear ? heading : `${column}`, heading || `column ${column}`];
  });
  const name = keys[own.findIndex(({ role }) => role === "left")]?.[0];
  return (
    <>
      {((!isOfPairs && name !== undefined) || latest !== undefined) && (
        <div class="sentence">
          <Check
            checked={latest !== undefined}
            onChange={(isOn) => change({ latest: isOn ? name : undefined })}
          >
            {LABELS.latest} <span class="quiet">where someone answered twice</span>
          </Check>
          {latest !== undefined && (
            <Menu
              label="What tells that two rows are by one person"
              value={latest}
              options={keys.map(([key, heading]) => [key, `going by ${heading}`])}
              onChange={(latest) => change({ latest })}
            />
          )}
        </div>
      )}
      {(isForm || unlisted !== undefined) && (
        <div class="sentence">
          <Check
            checked={unlisted !== undefined}
            onChange={(isOn) =>
              change({ unlisted: isOn ? (choices > 0 ? 2 * Math.max(choices, 5) : 0) : undefined })
            }
          >
            {LABELS.unlisted}
          </Check>
          {unlisted !== undefined && (
            <>
              <span>{choices > 0 ? "as choice number" : "with the value"}</span>
              <NumberBox
                label="What it counts as"
                value={unlisted}
                onChange={(digits) => change({ unlisted: Number(digits) })}
              />
            </>
          )}
        </div>
      )}
    </>
  );
}

/** For the first file. The command has these flags for no other. */
export function ReadingMenus({ part: { reading, roles }, view, onChange }: Props): VNode {
  function change(key: keyof FileOptions, value: unknown): void {
    onChange({
      reading: { ...reading, [key]: value },
      roles: RESHAPING.includes(key) ? undefined : roles,
    });
  }
  return (
    <>
      <div class="fields">
        {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((key) => (
          <Menu
            labelled
            label={LABELS[key]}
            value={reading[key] ?? ""}
            options={[AUTOMATIC, ...OPTIONS[key]] as Option[]}
            onChange={(value) => change(key, value || undefined)}
          />
        ))}
        <Menu
          labelled
          label={LABELS.header}
          value={`${reading.header ?? ""}`}
          options={[AUTOMATIC, ["true", "holds headings"], ["false", "holds data"]]}
          onChange={(value) => change("header", value === "" ? undefined : value === "true")}
        />
      </div>
      <Check checked={!!reading.padRows} onChange={(isOn) => change("padRows", isOn || undefined)}>
        {LABELS.padRows}
      </Check>
      {view.summary && <p class="note">Read as: {view.summary}</p>}
    </>
  );
}
