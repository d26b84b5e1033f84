/** One file or sheet: its cells, and all that can be said about how it is taken. */
import type { VNode } from "preact";
import { type Data, isFromLists, isPool, type Part, type Use } from "../../job/job.ts";
import { partName, usesOf, withoutPart, withPart, withUse } from "../../job/parts.ts";
import type { PartView } from "../../protocol.ts";
import { TextBox } from "../kit/boxes.tsx";
import { Button, FileButton, Menu } from "../kit/controls.tsx";
import { LABELS } from "../kit/page-words.ts";
import { focusStep, Name, Notes, Trouble } from "../kit/text.tsx";
import type { Vocabulary } from "../rules/vocabulary.ts";
import type { Change } from "../work/use-job.ts";
import { Cells, rolesOf } from "./cells.tsx";
import { JoinMenus, Matches } from "./join-menus.tsx";
import { AnswerMenus, ReadingMenus } from "./reading-menus.tsx";
import { remediesIn } from "./remedies.ts";

interface Props {
  readonly data: Data;
  readonly part: Part;
  /** Absent while the file is being read for the first time. */
  readonly view?: PartView;
  /** Absent while there are no pairs. */
  readonly words?: Vocabulary;
  readonly onData: Change<Data>;
  onReplace(files: readonly File[]): void;
  /** Gives a table of pairs another name, in the rules too. */
  onRename(as: string): void;
}

function useInWords(data: Data, use: Use): string {
  if (use !== "main") {
    return { with: "is the second list", table: "is a table", pairs: "is a table of pairs" }[use];
  }
  if (data.kind === "lists") return "is the first list";
  if (isFromLists(data)) return "lists everyone";
  return data.kind === "choices" ? "holds the choices" : "holds the possible pairs";
}

/** What the names in a part are. A heading cannot say so: it may be that of the wrong column. */
function namesIn(data: Data): { left: string; right?: string } {
  if (isFromLists(data)) return { left: "name" };
  if (isPool(data)) return { left: "one", right: "the other" };
  const usual = data.kind === "choices" ? ["student", "project"] : ["who", "goes with"];
  const { left = usual[0], right = usual[1] } = data.called ?? {};
  return { left, right };
}

export function PartCard({ data, part, view, words, onData, onReplace, onRename }: Props): VNode {
  const { id, use, reading } = part;
  const name = partName(part);
  const onChange = (change: Partial<Part>): void => onData((old) => withPart(old, id, change));
  const hasRoles = use === "main" || use === "with";
  const roles = (use === "main" && !isFromLists(data) && view && rolesOf(part, view)) || [];
  const trouble = (text: string): VNode => (
    <>
      <Trouble text={text} />
      <div class="actions ideas">
        {roles.length > 0 &&
          remediesIn(text, part, roles).map((remedy) => (
            <Button onClick={() => onChange(remedy.change)}>{remedy.text}</Button>
          ))}
      </div>
    </>
  );
  return (
    <section class="card source" aria-label={name}>
      <div class="apart">
        <div class="sentence">
          <h3>
            <Name text={part.file.name} />
          </h3>
          {view && (view.sheets.length > 1 || reading.sheet !== undefined) && (
            <Menu
              label={LABELS.sheet}
              value={reading.sheet ?? view.sheet ?? ""}
              options={view.sheets.map((sheet) => [sheet, `sheet ${sheet}`])}
              onChange={(sheet) =>
                onChange({ reading: { sheet }, roles: undefined, on: undefined })
              }
            />
          )}
          <Menu
            class="faint-menu"
            label="Used as"
            value={use}
            options={usesOf(data.kind).map((own) => [own, useInWords(data, own)])}
            onChange={(own) => onData((old) => withUse(old, part, own as Use))}
          />
        </div>
        <div>
          <FileButton class="link" onFiles={onReplace}>
            Replace
          </FileButton>
          <Button
            class="link"
            label={`Remove ${name}`}
            onClick={() => {
              focusStep("data");
              onData((old) => withoutPart(old, id), `Removed ${name}.`);
            }}
          >
            Remove
          </Button>
        </div>
      </div>
      {!view && <p role="status">Reading…</p>}
      {view && (
        <>
          {[...(view.error ? [view.error] : []), ...view.warnings].map(trouble)}
          <Cells
            part={part}
            view={view}
            names={hasRoles ? namesIn(data) : undefined}
            onRoles={(roles) => onChange({ roles, reading: { ...reading, format: undefined } })}
          />
          <Notes notes={view.notes} />
          {use === "table" && words && view.columns && (
            <JoinMenus part={part} view={view} words={words} onChange={onChange} />
          )}
          {use === "pairs" && (
            <div class="sentence">
              <span>The rules call these pairs</span>
              <TextBox
                class="word"
                label="What the rules call these pairs"
                value={part.as ?? ""}
                faultOf={(text) =>
                  /^\p{L}[\p{L}\p{N}_]*$/u.test(text) ? undefined : "Type one word."
                }
                onChange={onRename}
              />
            </div>
          )}
          {view.join && <Matches join={view.join} />}
          {use === "main" && (
            <>
              <AnswerMenus part={part} view={view} onChange={onChange} />
              <details class="aside" open={view.error !== undefined || undefined}>
                <summary>Change how it is read</summary>
                <ReadingMenus part={part} view={view} onChange={onChange} />
                {part.roles && (
                  <Button class="link" onClick={() => onChange({ roles: undefined })}>
                    Guess the roles again
                  </Button>
                )}
              </details>
            </>
          )}
        </>
      )}
    </section>
  );
}
