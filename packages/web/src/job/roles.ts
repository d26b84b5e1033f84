/** The roles that the user gives to columns, and the readers' options that state them. */
import type { ColumnRole, FileOptions, Role } from "@exact-matching/io";

/** A file names its partners in one of these ways. */
const PARTNERS: readonly Role[] = ["right", "choice", "option"];

export interface RoleChange {
  readonly role: Role;
  /** Whether the column joins those that make the name, and whether all later ones follow it. */
  readonly reach?: "also" | "onwards";
}

export function withRole(
  roles: readonly ColumnRole[],
  column: number,
  { role, reach }: RoleChange,
): ColumnRole[] {
  const before = roles.find((own) => own.column === column)?.role;
  const isName = (own?: Role): boolean => own === "left" || own === "right";
  function after(own: ColumnRole): Role {
    if (own.column === column) return role;
    if (reach === "onwards" && own.column > column && own.role !== "left") return role;
    if (reach === "onwards" && own.role === role) return "about";
    // Naming the other side's column turns the two round.
    if (own.role === role && isName(role) && !reach)
      return isName(before) ? (before as Role) : "about";
    const isRival = own.role !== role && PARTNERS.includes(role) && PARTNERS.includes(own.role);
    return isRival ? "about" : own.role;
  }
  const changed = roles.map((own) => ({ ...own, role: after(own) }));
  // Partners are somebody's. Left unsaid, that would be guessed anew in each version of the file.
  const isNameless = PARTNERS.includes(role) && !changed.some((own) => own.role === "left");
  const [first] = changed;
  return isNameless &&
    first.role === "about" &&
    first.heading !== "" &&
    !/time|date/i.test(first.heading)
    ? changed.with(0, { ...first, role: "left" })
    : changed;
}

export function optionsOfRoles(roles: readonly ColumnRole[] = []): FileOptions {
  const fields = { left: "left", right: "right", choices: "choice", options: "option" };
  return Object.fromEntries(
    Object.entries(fields).flatMap(([field, role]) => {
      const columns = roles.filter((own) => own.role === role).map(({ column }) => column);
      return columns.length > 0 ? [[field, columns.join(",")]] : [];
    }),
  );
}

/**
 * The same roles in a new version of the file, whose columns may have moved. Undefined if no row of
 * it has all the headings that matter.
 */
export function carriedOver(
  roles: readonly ColumnRole[],
  rows: readonly (readonly string[])[],
): ColumnRole[] | undefined {
  if (roles.every(({ heading }) => heading === "")) return [...roles];
  for (const cells of rows) {
    const moved = cells.map(
      (heading, at): ColumnRole => ({ column: at + 1, heading, role: "about" }),
    );
    const isWhole = roles.every(({ heading, role }) => {
      if (role === "about") return true;
      const at = moved.findIndex((own) => own.heading === heading && own.role === "about");
      if (at >= 0) moved[at] = { ...moved[at], role };
      return at >= 0;
    });
    if (isWhole) return moved;
  }
  return undefined;
}
