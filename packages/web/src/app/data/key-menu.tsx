/** For a table whose first heading is no known column, as "Project" is none in a form's answers. */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Input, Overview, Source } from "../../protocol.ts";
import { Menu, type Option } from "../controls.tsx";
import { ask } from "../engine.ts";
import { Trouble } from "../text.tsx";
import { fromCopy } from "./sources.ts";

interface Props {
  readonly input: Input;
  readonly overview: Overview;
  /** The table's position in both. */
  readonly at: number;
  onCopy(copy: Source): void;
}

/** The command has no flag for this, so the choice makes a copy of the table that it can be given. */
export function KeyMenu({ input, overview, at, onCopy }: Props): VNode | null {
  const [error, setError] = useState<string>();
  const [key] = overview.tables[at].headings;
  const options = [overview.pairs, ...overview.tables.toSpliced(at, 1)].flatMap(
    ({ preview }, file) =>
      (preview?.headings ?? [])
        .map((heading, column): Option => {
          const sample = [...new Set(preview?.rows.map((row) => row[column]))].slice(0, 2);
          return [heading, `${heading} (${sample.join(", ")}…)`];
        })
        // Another table's first column is only its own key.
        .slice(file > 0 ? 1 : 0),
  );
  const known = [
    "left",
    "right",
    ...(input.pool ? ["name"] : []),
    ...options.map(([heading]) => heading),
  ];
  if (known.some((heading) => heading.toLowerCase() === key.toLowerCase())) return null;
  return (
    <div class="fields">
      <Menu
        labelled
        label="Which column does this table describe?"
        value=""
        options={[["", "Choose…"], ...options]}
        onChange={(heading) =>
          ask("rehead", { input, at, heading }).then(
            (bytes) => onCopy(fromCopy(input.tables[at], bytes)),
            (fault: Error) => setError(fault.message),
          )
        }
      />
      <Trouble text={error} />
    </div>
  );
}
