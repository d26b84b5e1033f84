/** The first thing that anyone sees: where to put a file, and what it should look like. */
import type { VNode } from "preact";
import { Button } from "../controls.tsx";
import { Grid } from "../text.tsx";
import { Picker } from "./picker.tsx";

const SHAPES: readonly (readonly [caption: string, ...rows: string[]])[] = [
  [
    "A row for each possible pair",
    "student,project,rank",
    "Ana,Bees,1",
    "Ana,Reefs,2",
    "Ben,Reefs,1",
  ],
  [
    "A form’s answers",
    "student,1st choice,2nd choice",
    "Ana,Bees,Reefs",
    "Ben,Reefs,Ice",
    "Cy,Bees,Ice",
  ],
  ["A grid of scores or costs", ",Bees,Reefs,Ice", "Ana,9,7,", "Ben,,8,4", "Cy,6,,5"],
];

interface Props {
  onFiles(files: readonly File[]): void;
  onText(text: string): void;
  onExample(): void;
}

export function Welcome({ onExample, ...picking }: Props): VNode {
  return (
    <>
      <div class="drop">
        <p>
          <b>Drop a spreadsheet here</b> that says who could go with what. Excel and CSV files both
          work.
        </p>
        <Picker isPrimary choose="Choose a file" {...picking}>
          <Button onClick={onExample}>Try an example</Button>
        </Picker>
      </div>
      <p class="quiet">It can look like any of these, with headings of your own:</p>
      <div class="tiles shapes">
        {SHAPES.map(([caption, ...lines]) => {
          const [headings, ...rows] = lines.map((line) => line.split(","));
          return (
            <figure>
              <figcaption>{caption}</figcaption>
              <Grid label={caption} headings={headings} rows={rows} />
            </figure>
          );
        })}
      </div>
    </>
  );
}
