/** A new file is never taken for a side table in silence, while the old data goes on being solved. */
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Data, Use } from "../../job/job.ts";
import { type Arrival, type Replacement, replacements } from "../../job/parts.ts";
import { Button } from "../kit/controls.tsx";
import { Grid, Name } from "../kit/text.tsx";

interface Props {
  readonly data: Data;
  readonly arrival: Arrival;
  onPlace(as?: Replacement | Use): void;
}

export function Placing({ data, arrival, onPlace }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const [headings = [], ...rows] = arrival.sheets[0].rows;
  const { name, origin } = arrival.file;
  return (
    <dialog ref={dialog} aria-labelledby="placing" onClose={() => onPlace()}>
      <h2 id="placing">
        {origin === "paste" ? "What are these cells?" : ["What is ", <Name text={name} />, "?"]}
      </h2>
      <Grid label="Its first rows" headings={headings} rows={rows.slice(0, 3)} />
      <h3>A new version</h3>
      <div class="actions">
        {replacements(data, arrival).map((target) => (
          <Button onClick={() => onPlace(target)}>
            Replace <Name text={target.name} />
          </Button>
        ))}
      </div>
      <h3>Something more</h3>
      <div class="options">
        <Button onClick={() => onPlace("table")}>Add it as a table</Button>
        <span class="quiet">with a row for each name: places, supervisors, limits</span>
        <Button onClick={() => onPlace("pairs")}>Add it as a table of pairs</Button>
        <span class="quiet">with two names in a row, or a grid: bids, conflicts, past pairs</span>
      </div>
      <div class="actions">
        <Button class="link" onClick={() => onPlace()}>
          Cancel
        </Button>
      </div>
    </dialog>
  );
}
