import type { Side } from "@exact-matching/core";
import type { VNode } from "preact";
import { renamed } from "../../job/entries.ts";
import { type Data, filesOf, isPool, KINDS, type Kind, type Part } from "../../job/job.ts";
import { lacking, nextUse, withKind, withNewPart, withPart } from "../../job/parts.ts";
import type { Joined, PartView } from "../../protocol.ts";
import { TextBox } from "../kit/boxes.tsx";
import { Button, Check, Menu } from "../kit/controls.tsx";
import { LABELS } from "../kit/page-words.ts";
import {
  counted,
  focusStep,
  Grid,
  gridOf,
  Name,
  Step,
  Trouble,
  withSeparators,
} from "../kit/text.tsx";
import { ConditionMenus } from "../rules/condition-menus.tsx";
import { type Vocabulary, vocabularyOf } from "../rules/vocabulary.ts";
import type { Change, Desk } from "../work/use-job.ts";
import type { Latest } from "../work/use-reply.ts";
import { KIND_WORDS } from "./kinds.ts";
import { PartCard } from "./part-card.tsx";
import { Picker } from "./picker.tsx";
import type { Arrivals } from "./use-arrivals.ts";
import { Welcome } from "./welcome.tsx";

interface Props {
  readonly desk: Desk;
  readonly read: Latest<"read">;
  readonly words?: Vocabulary;
  readonly arrivals: Arrivals;
}

export function DataStep({ desk: { job, change }, read, words, arrivals }: Props): VNode {
  const { data } = job;
  const { reply, request } = read;
  const onData: Change<Data> = (next, said) =>
    change((old) => ({ ...old, data: next(old.data) }), said);
  const onKind = (kind: Kind): void => onData((old) => withKind(old, kind));
  const picking = { onFiles: arrivals.open, onText: arrivals.paste };

  if (data.parts.length === 0) {
    return (
      <Step number={1} id="data" title="Your data">
        <Welcome kind={data.kind} onKind={onKind}>
          <Picker isPrimary choose="Choose files" {...picking}>
            <Button onClick={arrivals.tryExample}>Try an example</Button>
          </Picker>
        </Welcome>
      </Step>
    );
  }

  /** While a part is read again its last view stays, but never one of another file. */
  const viewOf = ({ id, file }: Part): PartView | undefined =>
    request?.data.parts.some((own) => own.id === id && own.file.stamp === file.stamp)
      ? reply?.parts.get(id)
      : undefined;
  const spareSheets = filesOf(data).flatMap((file) => {
    const views = data.parts.filter((part) => part.file.stamp === file.stamp).map(viewOf);
    const isSpare = (sheet: string): boolean => views.every((view) => view && view.sheet !== sheet);
    return (views[0]?.sheets ?? []).filter(isSpare).map((sheet) => ({ file, sheet }));
  });
  const rename = ({ id, as: old = "" }: Part, as: string): void =>
    change(({ data, ...rest }) => ({
      ...renamed(rest, new Map([[old, as]])),
      data: withPart(data, id, { as }),
    }));
  const needed = lacking(data);
  const list = data.kind === "samples" ? viewOf(data.parts[0])?.columns : undefined;
  const split = data.split ?? reply?.split;

  return (
    <Step number={1} id="data" title="Your data">
      <div class="fields">
        <Menu
          labelled
          label={LABELS.kind}
          value={data.kind}
          options={KINDS.map((kind) => [kind, KIND_WORDS[kind].title])}
          onChange={(kind) => onKind(kind as Kind)}
        />
        {!isPool(data) && <SideWords data={data} words={words} onData={onData} />}
        {data.kind === "pairs" && (
          <Check checked={!!data.pool} onChange={(pool) => onData((old) => ({ ...old, pool }))}>
            {LABELS.pool}
          </Check>
        )}
      </div>
      {data.parts.map((part) => (
        <PartCard
          key={part.id}
          data={data}
          part={part}
          view={viewOf(part)}
          words={words}
          onData={onData}
          onReplace={(files) => arrivals.openInstead(part, files)}
          onRename={(as) => rename(part, as)}
        />
      ))}
      {list && (
        <fieldset class="card sentence" aria-label={LABELS.leftWhere}>
          <span>
            A row is <Name text={words?.left ?? "treated"} />
          </span>
          <ConditionMenus
            isNeeded
            value={split ?? []}
            words={vocabularyOf({ columns: list })}
            onChange={(split) => onData((old) => ({ ...old, split }))}
          />
        </fieldset>
      )}
      <Trouble text={reply?.error ?? read.error} />
      <p class={needed ? undefined : "quiet"}>
        {needed
          ? `Now add ${needed === "with" ? "the second list" : KIND_WORDS[data.kind].needs}.`
          : "Is there more to know, such as places, supervisors or who must not go together?"}
      </p>
      <Picker isPrimary={!!needed} choose={LABELS.table} {...picking}>
        {spareSheets.map(({ file, sheet }) => (
          <Button
            onClick={() => {
              focusStep("data");
              onData((old) => withNewPart(old, file, nextUse(old), sheet));
            }}
          >
            Add the sheet <Name text={sheet} />
          </Button>
        ))}
      </Picker>
      {reply?.joined && <Pairs joined={reply.joined} />}
    </Step>
  );
}

function SideWords({
  data,
  words,
  onData,
}: {
  data: Data;
  words?: Vocabulary;
  onData: Change<Data>;
}): VNode {
  const box = (side: Side): VNode => (
    <TextBox
      labelled
      class="word"
      label={LABELS[`${side}Word`]}
      value={data.called?.[side] ?? words?.[side] ?? ""}
      faultOf={(text) => (text.includes(",") ? "Leave the comma out." : undefined)}
      onChange={(text) =>
        onData((old) => ({ ...old, called: { ...old.called, [side]: text.trim() || undefined } }))
      }
    />
  );
  return (
    <>
      {box("left")}
      {box("right")}
    </>
  );
}

/** What all the files come to. */
function Pairs({
  joined: { pairCount, counts, sides, pool, first, warnings },
}: {
  joined: Joined;
}): VNode {
  const side = (own: Side): VNode => (
    <>
      {withSeparators(counts[own])} under “<Name text={sides[own]} />”
    </>
  );
  return (
    <>
      {warnings.map((warning) => (
        <Trouble text={warning} />
      ))}
      <details class="outcome">
        <summary>
          <span role="status">
            {counted(pairCount, "possible pair")}
            {pool
              ? ` among ${counted(counts.left, "name")}`
              : [", between ", side("left"), " and ", side("right")]}
          </span>
        </summary>
        <Grid label="The first pairs" {...gridOf(first, [...Array(first.rowCount).keys()])} />
      </details>
    </>
  );
}
