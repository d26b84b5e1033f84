/** Signs that the first two columns of a list are not its pairs, or not all of them. */
import type { PairTable, Side } from "@exact-matching/core";
import type { Listed, Remark } from "../reading.ts";
import { describeColumns, headingAt, otherColumns, type Roles } from "../roles/roles.ts";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import {
  describesPerson,
  foldHeading,
  isBookkeeping,
  isOrdinaryHeading,
  isRemarkHeading,
  isSlotHeading,
} from "../table/headings.ts";
import { holdsLists, partsOf } from "../table/items.ts";
import { namesOf, SIDES } from "../table/pair-table.ts";
import { isEntry } from "../table/values.ts";
import {
  AS_PEOPLE,
  commonest,
  headingsOf,
  numbersOf,
  type Profile,
  profilesOf,
  sharing,
} from "./profile.ts";

const VALUE_HEADING =
  /^(?:colou?r|cost|score|rank|weight|value|distance|capacity|preference|bid|year|age|gender|sex|gpa)$/;
const TRUTH = /^(?:true|false|yes|no|0|1)$/i;

export function doubtList(
  sheet: Sheet,
  roles: Roles,
  { table, stated: { split } = {} }: Listed,
): Remark {
  const further = profilesOf(roles, otherColumns(roles)).filter(
    ({ heading }) => !roles.header || (!isBookkeeping(heading) && !isRemarkHeading(heading)),
  );
  const doubt =
    asGrid(roles, further) ??
    asNoPairs(sheet, roles, further, table) ??
    asBoxes(roles, further) ??
    asRanking(roles, split);
  const stated = `--left ${formatColumns(roles.left)} --right ${formatColumns(roles.partners)}`;
  return doubt && `${doubt}; ${stated} confirms this reading.`;
}

function asGrid(roles: Roles, further: readonly Profile[]): string | undefined {
  const ends = [...roles.left, ...roles.partners];
  const named = further.filter(
    ({ at, heading, isPersonal }) =>
      at > roles.partners[0] &&
      heading &&
      !isPersonal &&
      !isOrdinaryHeading(heading.replace(/\d+$/, "")),
  );
  const kind = commonest(named.map((column) => column.kind));
  const alike = named.filter((column) => column.kind === kind && kind !== "text");
  const isSlots = ends.every((at) => isSlotHeading(headingAt(roles, at)));
  const share = sharing(alike);
  if (
    isSlots ? alike.length < 2 : alike.length < 3 || !alike.every((column) => share(column) >= 0.5)
  )
    return undefined;
  const flags = `--left ${formatColumns(isSlots ? ends : roles.left)} --options ${numbersOf(alike)}`;
  return `${headingsOf(roles, alike)} look like the options of a grid, but gave no pairs. If they are, give ${flags}`;
}

/** The two columns may be a person and their team, a paper and its title, or a name and a value. */
function asNoPairs(
  { options, sample }: Sheet,
  roles: Roles,
  further: readonly Profile[],
  table: PairTable,
): string | undefined {
  const isNoName = ({ heading, cells }: Profile): boolean =>
    VALUE_HEADING.test(foldHeading(heading)) ||
    isRemarkHeading(heading) ||
    (heading !== "" && cells.length > 1 && cells.every((cell) => TRUTH.test(cell)));
  const misfit = [options.left === undefined ? roles.left : [], roles.partners].find((columns) =>
    profilesOf(roles, columns).some(isNoName),
  );
  const { texts, heading } = namesOf(table, "right");
  // Under a corner that was taken for a title, figures are the one column of a grid.
  const isFigures = sample[0].cells[0] === "" && texts.every(isEntry);
  // Two columns without a header, or whose names are each used once, can hardly be anything but pairs.
  const isPlain = roles.header
    ? texts.length === table.rowCount && !describesPerson(heading)
    : !isFigures;
  const mayBeTeam =
    (further.length > 1 || further[0]?.kind === "text") && namesOf(table, "left").texts.length > 1;
  const isSuspect = { left: further.length > 0 || !isPlain, right: mayBeTeam };
  const stuck = SIDES.find((side) => isSuspect[side] && !hasChoice(table, side, options.pool));
  if (!misfit && !stuck) return undefined;
  const [own, other] =
    stuck === "left" ? [roles.left, roles.partners] : [roles.partners, roles.left];

  const all = [...profilesOf(roles, roles.partners), ...further];
  const values = all[0].kind === "text" ? [] : all.filter(({ kind }) => kind !== "text");
  const share = sharing(all.filter(({ kind }) => kind === "text"));
  const choices = all.filter((column) => column.kind === "text" && share(column) >= 0.5);
  const [flag, columns] = choices.length > 1 ? ["choices", choices] : ["options", values];
  const lists = further.find(listsOptions);
  return [
    misfit
      ? `The column ${describeColumns(roles, misfit)} was read as names`
      : `Each name under ${describeColumns(roles, own)} has only one possible partner, under ${describeColumns(roles, other)}`,
    columns.length > 1 &&
      `If ${headingsOf(roles, columns)} are the ${flag}, give --${flag} ${numbersOf(columns)}`,
    lists && `If ${headingsOf(roles, [lists])} lists the partners, give --right ${lists.at + 1}`,
    further.length > 0 && "If the pairs are in other columns, give --left and --right",
    AS_PEOPLE,
  ]
    .filter((sentence) => sentence)
    .join(". ");
}

/** A form may ask with check boxes about the mornings, and then about the afternoons. */
function asBoxes(roles: Roles, further: readonly Profile[]): string | undefined {
  const partners = profilesOf(roles, roles.partners);
  const isOnePerPerson =
    new Set(roles.sample.map(({ cells }) => cells[roles.left[0]])).size >
    0.75 * roles.sample.length;
  const lists = further.filter((column) => !column.isPersonal && listsOptions(column));
  if (lists.length === 0 || !isOnePerPerson) return undefined;
  const all = [...partners, ...lists].sort((a, b) => a.at - b.at);
  return `The options listed under ${headingsOf(roles, lists)} gave no pairs, as only ${headingsOf(roles, partners)} was read. To read them all, each under its heading, give --options ${numbersOf(all)}`;
}

function listsOptions({ cells }: Profile): boolean {
  return holdsLists(cells, ";") || holdsLists(cells, ",");
}

/** Check boxes are listed in the order of the form. Where two people's orders conflict, they may mean something. */
function asRanking(roles: Roles, split: string | undefined): string | undefined {
  if (split === undefined) return undefined;
  const [column] = profilesOf(roles, roles.partners);
  const lists = column.cells.map((cell) => partsOf(cell, split));
  const steps = lists.flatMap((list) => list.slice(1).map((item, at) => [list[at], item]));
  const isReversed = ([one, other]: string[]): boolean =>
    lists.some((list) => list.lastIndexOf(one) > list.indexOf(other) && list.includes(other));
  if (!steps.some(isReversed)) return undefined;
  return `People list the options under ${headingsOf(roles, [column])} in different orders, and the order was not kept. If it is their ranking, give --choices ${column.at + 1}`;
}

/** Whether any name of a side has two possible partners. */
function hasChoice(table: PairTable, side: Side, isPool: boolean = false): boolean {
  const [left, right] = [namesOf(table, side), namesOf(table, side === "left" ? "right" : "left")];
  const partners = new Int32Array(left.texts.length).fill(-1);
  for (let row = 0; row < table.rowCount; row++) {
    const known = partners[left.codes[row]];
    if (known >= 0 && known !== right.codes[row]) return true;
    partners[left.codes[row]] = right.codes[row];
  }
  // In a pool, a name may have further partners under the other heading.
  const names = isPool ? [...left.texts, ...right.texts] : [];
  return table.rowCount < 2 || new Set(names).size < names.length;
}
