/** The files that have been given, each with how it was read. */
import type { VNode } from "preact";
import type { Choices, Input, Source, SourceView } from "../../protocol.ts";
import { Button, Check, FileButton } from "../controls.tsx";
import { LABELS } from "../page-words.ts";
import { focusStep, Name, Trouble } from "../text.tsx";
import type { Latest } from "../use-reply.ts";
import { KeyMenu } from "./key-menu.tsx";
import { Picker } from "./picker.tsx";
import { ReadingMenus, SheetMenu } from "./reading-menus.tsx";
import { Preview, pairsInWords, SourceCard, tableInWords } from "./source-card.tsx";
import { fromSheet } from "./sources.ts";

interface Props {
  readonly input: Input;
  readonly read: Latest<"read">;
  onInput(input?: Input): void;
  /** For the file of pairs. */
  onReplace(files: readonly File[]): void;
  onFiles(files: readonly File[]): void;
  onText(text: string): void;
}

export function Cards({ input, read, onInput, onReplace, ...picking }: Props): VNode {
  function change(changed?: Input): void {
    focusStep("data");
    onInput(changed);
  }
  const { pairs, tables, pool } = input;
  const { request, reply } = read;
  const view = request?.pairs.id === pairs.id ? reply?.pairs : undefined;
  const viewOf = ({ id }: Source): SourceView | undefined =>
    reply?.tables[request?.tables.findIndex((table) => table.id === id) ?? -1];
  const choose = (choices: Choices): void => onInput({ ...input, pairs: { ...pairs, choices } });
  const spareSheets = (view?.sheets ?? []).filter(
    (sheet) =>
      sheet !== view?.sheet &&
      !tables.some(({ bytes, choices }) => bytes === pairs.bytes && choices.sheet === sheet),
  );
  return (
    <>
      <SourceCard
        key={pairs.id}
        source={pairs}
        view={view}
        gist={view?.preview && pairsInWords(view.preview.rowCount, reply?.joined, pool)}
        buttons={
          <>
            <FileButton class="link" onFiles={onReplace}>
              Replace
            </FileButton>
            <Button class="link" onClick={() => change()}>
              Start again
            </Button>
          </>
        }
      >
        <Preview view={view} />
        {view?.format !== "edge-list" && view?.preview?.headings.includes("right") && (
          <p class="note">
            Names without a heading of their own are called “left” and “right” here and in the
            rules.
          </p>
        )}
        <SheetMenu source={pairs} view={view} onChoices={choose} />
        {view && (
          <ReadingMenus
            choices={pairs.choices}
            view={view}
            joined={reply?.joined}
            onChoices={choose}
          />
        )}
        <Check checked={pool} onChange={(pool) => onInput({ ...input, pool })}>
          {LABELS.pool} <span class="quiet">and pair up among themselves, like room-mates</span>
        </Check>
      </SourceCard>
      {tables.map((table, at) => (
        <SourceCard
          key={table.id}
          source={table}
          view={viewOf(table)}
          gist={tableInWords(viewOf(table))}
          buttons={
            <>
              {reply && !reply.joined && (
                <Button
                  class="link"
                  onClick={() =>
                    change({
                      ...input,
                      pairs: table,
                      tables: tables.with(at, {
                        ...pairs,
                        choices: { sheet: pairs.choices.sheet },
                      }),
                    })
                  }
                >
                  These are the pairs
                </Button>
              )}
              <Button
                class="link"
                label={`Remove ${table.name}`}
                onClick={() =>
                  change({ ...input, tables: tables.filter((other) => other !== table) })
                }
              >
                Remove
              </Button>
            </>
          }
        >
          {read.isCurrent && reply?.error && (
            <KeyMenu
              input={input}
              overview={reply}
              at={at}
              onCopy={(copy) => change({ ...input, tables: tables.with(at, copy) })}
            />
          )}
          {table.bytes !== pairs.bytes && (
            <SheetMenu
              source={table}
              view={viewOf(table)}
              onChoices={(choices) =>
                onInput({
                  ...input,
                  tables: tables.with(at, { ...table, choices }),
                })
              }
            />
          )}
        </SourceCard>
      ))}
      <Trouble text={reply?.error ?? read.error} />
      {view?.preview && (
        <>
          <p class="quiet">
            Is there more to know, such as each project’s places or supervisor? Add a table whose
            first heading is one of the columns above.
          </p>
          <Picker choose={LABELS.table} {...picking}>
            {spareSheets.map((sheet) => (
              <Button
                onClick={() => change({ ...input, tables: [...tables, fromSheet(pairs, sheet)] })}
              >
                Add the sheet <Name text={sheet} />
              </Button>
            ))}
          </Picker>
        </>
      )}
    </>
  );
}
