/** The chosen pairs, a page at a time, so that the table is as quick for 100,000 rows as for ten. */
import type { ChosenPair } from "@exact-matching/core";
import { cellText } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Answer } from "../../protocol.ts";
import { Button } from "../controls.tsx";
import type { Marks } from "../rules/marks.ts";
import { Grid, shown, withSeparators } from "../text.tsx";
import { searchOf } from "./search.ts";

const PAGE_ROWS = 20;

interface Props {
  readonly chosen: NonNullable<Answer["chosen"]>;
  readonly marks?: Marks;
}

export function PairTable({ chosen: { pairs, rows }, marks }: Props): VNode {
  const [view, setView] = useState({ query: "", page: 0 });
  const { query } = view;
  const search = useMemo(() => searchOf(rows), [rows]);
  const found = useMemo(() => search(query), [search, query]);
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_ROWS) - 1);
  const page = Math.min(view.page, lastPage);
  const first = page * PAGE_ROWS;
  const visible = found.slice(first, first + PAGE_ROWS);
  const [from, to, total] = [first + 1, first + visible.length, found.length].map(withSeparators);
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
      {marks && <p class="note">Pin a pair to keep it, or forbid it, and then solve again.</p>}
      <Grid
        label="The chosen pairs"
        headings={rows.columns.map(({ heading }) => heading)}
        rows={visible.map((row) => rows.columns.map((column) => cellText(column, row)))}
        actions={
          marks && { label: "Pin or forbid", of: (at) => markButtons(pairs[visible[at]], marks) }
        }
      />
      <div class="apart">
        <p class="note" role="status">
          {found.length === 0 ? "No pair matches." : `${from} to ${to} of ${total}`}
        </p>
        {lastPage > 0 && (
          <div class="actions">
            <Button onClick={page > 0 && (() => setView({ query, page: page - 1 }))}>
              Previous
            </Button>
            <Button onClick={page < lastPage && (() => setView({ query, page: page + 1 }))}>
              Next
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}

function markButtons(pair: ChosenPair, marks: Marks): VNode {
  return (
    <>
      {(["Pin", "Forbid"] as const).map((mark) => (
        <Button
          class="small"
          label={`${mark} ${shown(pair.left)} with ${shown(pair.right)}`}
          pressed={marks.has(pair, mark)}
          onClick={() => marks.toggle(pair, mark)}
        >
          {mark}
        </Button>
      ))}
    </>
  );
}
