import type { ComponentChildren, VNode } from "preact";
import type { Joined, Source, SourceView } from "../../protocol.ts";
import { Grid, Name, Notes, Trouble, withSeparators } from "../text.tsx";

interface Props {
  readonly source: Source;
  /** Absent while the file is being read for the first time. */
  readonly view?: SourceView;
  /** What the file gives, in a sentence. */
  readonly gist: ComponentChildren;
  readonly buttons: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function SourceCard({ source, view, gist, buttons, children }: Props): VNode {
  const sheet = view?.sheet ?? source.choices.sheet;
  return (
    <div class="card source">
      <div class="apart">
        <h3>
          <Name text={sheet === undefined ? source.name : `${source.name}, sheet ${sheet}`} />
        </h3>
        <div>{buttons}</div>
      </div>
      <p role="status">{view ? gist : "Reading…"}</p>
      <Trouble text={view?.error} />
      {view?.warnings.map((warning) => (
        <Trouble text={warning} />
      ))}
      <Notes notes={view?.notes ?? []} />
      {children}
    </div>
  );
}

export function Preview({ view }: { view?: SourceView }): VNode | null {
  if (!view?.preview) return null;
  return <Grid label="The first rows" {...view.preview} />;
}

export function pairsInWords(rowCount: number, joined: Joined | undefined, pool: boolean): VNode {
  const side = ({ count, heading }: Joined["left"]): VNode => (
    <>
      {withSeparators(count)} under “<Name text={heading} />”
    </>
  );
  return (
    <>
      {withSeparators(rowCount)} possible {rowCount === 1 ? "pair" : "pairs"}
      {joined && !pool && [" between ", side(joined.left), " and ", side(joined.right)]}.
    </>
  );
}

export function tableInWords(view: SourceView | undefined): VNode | undefined {
  if (!view?.preview) return undefined;
  const [key, ...others] = view.headings;
  return (
    <>
      {withSeparators(view.preview.rowCount)} {view.preview.rowCount === 1 ? "row" : "rows"}, one
      for each <Name text={key} />
      {others.map((heading, at) => [
        at === 0 ? ", with its " : at < others.length - 1 ? ", " : " and ",
        <Name text={heading} />,
      ])}
      .
    </>
  );
}
