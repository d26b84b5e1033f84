/** A file's cells, with each column's role in a menu above it. */
import type { BySide } from "@exact-matching/core";
import type { ColumnRole, Role } from "@exact-matching/io";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Part } from "../../job/job.ts";
import { type RoleChange, withRole } from "../../job/roles.ts";
import type { PartView } from "../../protocol.ts";
import { Button, Menu, type Option } from "../kit/controls.tsx";
import { capitalized, Grid } from "../kit/text.tsx";

const FEW_ROWS = 4;

interface Props {
  readonly part: Part;
  readonly view: PartView;
  /** What the names in it are. A list has only the left ones, and a table no roles at all. */
  readonly names?: Pick<BySide<string>, "left"> & Partial<BySide<string>>;
  onRoles(roles: readonly ColumnRole[]): void;
}

/** For every column. Undefined if the file is not made of cells. */
export function rolesOf(part: Part, view: PartView): ColumnRole[] | undefined {
  // The readers fill in what the user has left open, but of a refused file only the latter is known.
  const known = view.roles ?? (view.error === undefined ? undefined : (part.roles ?? []));
  return (
    known && [
      ...view.headings.map((heading, at): ColumnRole => {
        const role = known.find(({ column }) => column === at + 1)?.role ?? "about";
        return { column: at + 1, heading, role: role === "color" ? "about" : role };
      }),
      ...known.filter(({ column }) => column > view.headings.length),
    ]
  );
}

export function Cells({ part, view, names, onRoles }: Props): VNode | null {
  const [isOpen, setOpen] = useState(false);
  const { headings, rows, isWhole, join } = view;
  if (headings.length === 0) return null;
  const roles = rolesOf(part, view);
  const options = names && roleOptions(names);
  const isKey = (at: number): boolean => !!join?.on && headings[at] === join.on.its;

  function menu(at: number, roles: readonly ColumnRole[]): VNode {
    return (
      <Menu
        label={`Role of column ${at + 1}${headings[at] && `, ${headings[at]}`}`}
        value={roles[at].role}
        options={options ?? []}
        onChange={(key) => {
          const [role, reach] = key.split(" ") as [Role, RoleChange["reach"]];
          onRoles(withRole(roles, at + 1, { role, reach }));
        }}
      />
    );
  }

  return (
    <div class={isOpen ? "cells open" : "cells"}>
      <Grid
        label="Its cells"
        headings={headings}
        rows={isOpen ? rows : rows.slice(0, FEW_ROWS)}
        above={options && roles && ((at) => menu(at, roles))}
        classOf={(at) =>
          options && roles ? `is-${roles[at].role}` : isKey(at) ? "is-left" : undefined
        }
      />
      {rows.length > FEW_ROWS && (
        <Button class="link" onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Show fewer rows" : `Show ${isWhole ? "all" : "the first"} ${rows.length} rows`}
        </Button>
      )}
    </div>
  );
}

function roleOptions({ left, right }: NonNullable<Props["names"]>): Option[] {
  const one: Option[] = [
    ["left", capitalized(left)],
    ["about", "Detail"],
    ["left also", "Also part of the name", "With other columns"],
  ];
  if (right === undefined) return one;
  return [
    one[0],
    ["right", capitalized(right)],
    ["choice", "Choice"],
    ["option", "Option to rate"],
    ...one.slice(1),
    ["choice onwards", "Choices, from here on", "With other columns"],
    ["option onwards", "Options to rate, from here on", "With other columns"],
  ];
}
