/** The chosen pairs, a page at a time, so that the table is as quick for 100,000 rows as for ten. */
import { cellText } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Chosen } from "../../protocol.ts";
import { Button } from "../kit/controls.tsx";
import { Grid, gridOf, shown, withSeparators } from "../kit/text.tsx";
import { markOn, type Row, withToggled } from "../rules/marks.ts";
import type { Rules } from "../rules/use-rules.ts";
import { searchOf } from "./search.ts";
import { askAbout } from "./why-not.tsx";

const PAGE_ROWS = 20;

interface Props {
  readonly chosen: Chosen;
  /** Present if pairs can be pinned. */
  readonly rules?: Rules;
}

export function PairTable({ chosen: { rows, marks }, rules }: Props): VNode {
  const [view, setView] = useState({ query: "", page: 0 });
  const { query } = view;
  const search = useMemo(() => searchOf(rows), [rows]);
  const found = useMemo(() => search(query), [search, query]);
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_ROWS) - 1);
  const page = Math.min(view.page, lastPage);
  const first = page * PAGE_ROWS;
  const visible = found.slice(first, first + PAGE_ROWS);
  const [from, to, total] = [first + 1, first + visible.length, found.length].map(withSeparators);
  const names = [rows.left, rows.right].map((at) => rows.columns[at]);
  const columns = [...names, ...rows.columns.filter((column) => !names.includes(column))];
  const rowAt = (row: number): Row => ({
    left: cellText(rows.columns[rows.left], row),
    right: cellText(rows.columns[rows.right], row),
    rest: marks[row],
  });
  return (
    <section id="pairs">
      <div class="apart">
        <h2>The pairs</h2>
        <input
          type="search"
          aria-label="Search the pairs"
          placeholder="Search"
          value={query}
          onInput={(event) => setView({ query: event.currentTarget.value, page: 0 })}
        />
      </div>
      {rules && <p class="note">Pin a pair to keep it, or forbid it, and then solve again.</p>}
      <Grid
        label="The chosen pairs"
        {...gridOf({ ...rows, columns }, visible)}
        actions={
          rules && { label: "Pin, forbid or ask", of: (at) => buttons(rowAt(visible[at]), rules) }
        }
      />
      <div class="apart">
        <p class="note" role="status">
          {found.length === 0 ? "No pair matches." : `${from} to ${to} of ${total}`}
        </p>
        {lastPage > 0 && (
          <div class="actions">
            <Button repeats onClick={page > 0 && (() => setView({ query, page: page - 1 }))}>
              Previous
            </Button>
            <Button repeats onClick={page < lastPage && (() => setView({ query, page: page + 1 }))}>
              Next
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}

function buttons(row: Row, { entries, wordsFor, onRules }: Rules): VNode {
  const words = wordsFor();
  const marked = markOn(entries, row, words)?.mark;
  return (
    <>
      {(["Pin", "Forbid"] as const).map((mark) => (
        <Button
          class="small"
          label={`${mark} ${shown(row.left)} with ${shown(row.right)}`}
          pressed={marked === mark}
          onClick={() => onRules((old) => withToggled(old, row, mark, words))}
        >
          {mark}
        </Button>
      ))}
      <Button
        class="small"
        label={`Why not another for ${shown(row.left)}?`}
        onClick={() => askAbout(row.left)}
      >
        Why not?
      </Button>
    </>
  );
}
