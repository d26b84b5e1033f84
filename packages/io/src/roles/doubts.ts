/**
 * Signs that proposed roles are wrong, whichever layout proposed them. Each warning gives the flag for
 * the other reading and the one for this. Roles that the user has stated draw none.
 */
import type { PairTable } from "@exact-matching/core";
import { formatColumns } from "../sheet/locate-column.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { rankIn } from "../table/choice-headings.ts";
import {
  describesPerson,
  foldHeading,
  isBookkeeping,
  isOrdinaryHeading,
  isRemarkHeading,
  isSlotHeading,
  isTimestamp,
  isTotalsHeading,
  usualEnds,
} from "../table/headings.ts";
import { namesOf } from "../table/pair-table.ts";
import { cellsAt } from "../table/rows.ts";
import { isAnswer, isNumber, NO_PAIR } from "../table/values.ts";
import { describeColumns, headingAt, otherColumns, partnerFlag, type Roles } from "./roles.ts";

const VALUE_HEADING = /^(?:colou?r|cost|score|rank|weight|value|distance|capacity|preference|bid)$/;
const AS_PEOPLE =
  "If the file lists people and not pairs, give --with and a second list, or --everyone to pair them with each other";

/** What the first rows of a column look like. */
interface Profile {
  readonly at: number;
  readonly heading: string;
  /** Those that are not empty. */
  readonly cells: readonly string[];
  readonly kind: "number" | "answer" | "rank" | "text" | undefined;
}

export function doubtRoles(sheet: Sheet, roles: Roles): string[] {
  const { options } = sheet;
  const flag = partnerFlag(roles);
  const stamps =
    options.left === undefined ? roles.left.filter((at) => isTimestamp(headingAt(roles, at))) : [];
  const times = `The times under ${describeColumns(roles, stamps)} were read as names. If another column has the names, give it to --left; --left ${formatColumns(roles.left)} confirms the times.`;
  const isSettled = options[flag] !== undefined || roles.admit || roles.format === "matrix";
  return [
    ...(stamps.length > 0 ? [times] : []),
    ...(isSettled ? [] : flag === "right" ? doubtList(roles) : doubtAnswers(roles)),
  ];
}

function doubtAnswers(roles: Roles): string[] {
  const flag = partnerFlag(roles);
  const stating = (columns: readonly Profile[]): string =>
    `--${flag} ${formatColumns(columns.map(({ at }) => at))}`;
  const partners = profilesOf(roles, roles.partners);
  const confirmation = `${stating(partners)} confirms this reading`;
  const naming = (columns: readonly Profile[]): string =>
    describeColumns(
      roles,
      columns.map(({ at }) => at),
    );
  const personal = partners.filter(({ heading }) => describesPerson(heading));
  if (flag === "options" && personal.length > 1 && 2 * personal.length > partners.length) {
    return [
      `${naming(personal)} were read as things to be assigned, but seem to describe each row. ${AS_PEOPLE}; ${confirmation}.`,
    ];
  }
  const odd = oddOnes(partners, flag === "choices" ? roles : undefined);
  const usual = partners.filter((profile) => !odd.includes(profile));
  const values = new Set(usual.flatMap(({ cells }) => cells));
  const kind = commonest(usual.map((profile) => profile.kind));
  const like = profilesOf(roles, otherColumns(roles)).filter(
    ({ heading, cells, ...profile }) =>
      profile.kind === kind &&
      !(isBookkeeping(heading) && roles.left.some((at) => at > profile.at)) &&
      !describesPerson(heading) &&
      !isRemarkHeading(heading) &&
      cells.filter((cell) => values.has(cell)).length >
        (flag === "choices" ? 0.5 : 0.75) * cells.length,
  );
  // The order of the choices is their rank, and a column that was left out goes where it stands.
  const better = like.length > 0 ? [...usual, ...like].sort((a, b) => a.at - b.at) : usual;
  const [it, was] = odd.length > 1 ? ["they describe", "were"] : ["it describes", "was"];
  return [
    odd.length > 0 &&
      `${capitalised(naming(odd))} ${was} read among the ${flag}, though unlike the others. If ${it} the person, give ${stating(better)}; ${confirmation}.`,
    like.length > 0 &&
      `${capitalised(naming(like))} ${like.length > 1 ? "look" : "looks"} like the ${flag}, but gave no pairs. If that is wrong, give ${stating(better)}; ${confirmation}.`,
  ].filter((warning) => warning !== false);
}

/** The partners that differ from the rest in their cells or their heading. `ranking` is given for choices. */
function oddOnes(partners: readonly Profile[], ranking: Roles | undefined): Profile[] {
  const isPersonal = ({ heading }: Profile): boolean =>
    describesPerson(heading) || isRemarkHeading(heading);
  const plain = partners.filter((profile) => !isPersonal(profile));
  // Of two kinds that are as common, the one further to the right is the answers'.
  const kind = commonest(plain.map((profile) => profile.kind).reverse());
  const alike = plain.filter((profile) => profile.kind === kind);
  const odd = partners.filter((profile) => {
    if (ranking?.ranks && rankIn(profile.heading)) return false;
    if (isTotalsHeading(profile.heading)) return profile !== partners.at(-1);
    if (isPersonal(profile)) return true;
    if (profile.kind !== kind) return profile.kind !== undefined && isSharp(profile, alike);
    const isOuter = profile === alike[0] || profile === alike.at(-1);
    return isOuter && alike.length > 2 && standsApart(profile, alike, ranking !== undefined);
  });
  return odd.length < partners.length ? odd : [];
}

/** Among scores, a column in which most wrote "conflict" is no other kind if others have that word too. */
function isSharp({ cells }: Profile, others: readonly Profile[]): boolean {
  const values = new Set(others.flatMap((other) => other.cells));
  return cells.filter((cell) => values.has(cell)).length < cells.length / 2;
}

/** Whether a column shares no cell with the others, where they share most, or is of another magnitude. */
function standsApart(profile: Profile, all: readonly Profile[], areNames: boolean): boolean {
  const others = all.filter((other) => other !== profile).flatMap(({ cells }) => cells);
  const values = new Set(others);
  if (profile.cells.length < 3 || profile.cells.some((cell) => values.has(cell))) return false;
  if (profile.kind !== "number" || areNames) return 2 * values.size <= others.length;
  const largest = others.reduce((most, cell) => Math.max(most, Math.abs(Number(cell))), 0);
  return profile.cells.every((cell) => Number(cell) > 5 * largest);
}

/** Further columns of a list that look like the options of a grid. */
function doubtList(roles: Roles): string[] {
  const { header, left, partners } = roles;
  if (!header || usualEnds(header.cells)) return [];
  const further = profilesOf(roles, otherColumns(roles)).filter(
    ({ at, heading, kind }) =>
      at > partners[0] &&
      kind &&
      !isOrdinaryHeading(heading.replace(/\d+$/, "")) &&
      !describesPerson(heading) &&
      !isRemarkHeading(heading),
  );
  const kind = commonest(further.map((profile) => profile.kind));
  const alike = further.filter((profile) => profile.kind === kind && kind !== "text");
  const isSlots = [...left, ...partners].every((at) => isSlotHeading(headingAt(roles, at)));
  if (
    alike.length < (isSlots ? 2 : 3) ||
    (!isSlots &&
      alike.some((one) =>
        isSharp(
          one,
          alike.filter((other) => other !== one),
        ),
      ))
  )
    return [];
  const columns = alike.map(({ at }) => at);
  return [
    `${describeColumns(roles, columns)} look like the options of a grid, but gave no pairs. If they are, give --left ${formatColumns(isSlots ? [...left, ...partners] : left)} --options ${formatColumns(columns)}; ${confirmList(roles)}.`,
  ];
}

/** The first two columns of a list may be a value, a person and their team, or a paper and its title. */
export function doubtPartners({ options }: Sheet, roles: Roles, table: PairTable): string[] {
  const { header } = roles;
  if (options.right !== undefined || (header && usualEnds(header.cells))) return [];
  const further = profilesOf(roles, otherColumns(roles)).filter(
    ({ heading }) => !header || (!isBookkeeping(heading) && !isRemarkHeading(heading)),
  );
  const misfit = [options.left === undefined ? roles.left : [], roles.partners].find(([at]) =>
    VALUE_HEADING.test(foldHeading(headingAt(roles, at))),
  );
  const right = namesOf(table, "right");
  // Two columns without a header, or whose names are each used once, can hardly be anything but pairs.
  const isPlain =
    !header || (right.texts.length === table.rowCount && !describesPerson(right.heading));
  if (!misfit && ((further.length === 0 && isPlain) || hasChoice(table, options.pool))) return [];

  const all = [...profilesOf(roles, roles.partners), ...further];
  const values = all.filter(({ kind }) => kind !== "text");
  const texts = all.filter(({ kind }) => kind === "text" || kind === undefined);
  const choices = texts.filter(
    (one) =>
      !isSharp(
        one,
        texts.filter((other) => other !== one),
      ),
  );
  const [flag, columns] =
    choices.filter(({ kind }) => kind).length > 1 ? ["choices", choices] : ["options", values];
  const cause = misfit
    ? `The column ${describeColumns(roles, misfit)} was read as names`
    : `Each name under ${describeColumns(roles, roles.left)} has only one possible partner, under ${describeColumns(roles, roles.partners)}`;
  const numbers = formatColumns(columns.map(({ at }) => at));
  return [
    [
      cause,
      columns.length > 1 &&
        (flag === "choices" || values[0] === all[0]) &&
        `If columns ${numbers} are the ${flag}, give --${flag} ${numbers}`,
      further.length > 0 && "If the pairs are in other columns, give --left and --right",
      `${AS_PEOPLE}; ${confirmList(roles)}.`,
    ]
      .filter((sentence) => sentence)
      .join(". "),
  ];
}

/** Whether any name has two possible partners. */
function hasChoice(table: PairTable, isPool: boolean = false): boolean {
  const [left, right] = [namesOf(table, "left"), namesOf(table, "right")];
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

function confirmList({ left, partners }: Roles): string {
  return `--left ${formatColumns(left)} --right ${formatColumns(partners)} confirms this reading`;
}

function profilesOf(roles: Roles, columns: readonly number[]): Profile[] {
  const labels = new Map(roles.labels?.map((label, at) => [roles.partners[at], label.join(" ")]));
  return columns.map((at) => {
    const cells = cellsAt(roles.sample, at).filter((cell) => !NO_PAIR.test(cell) && cell !== "-");
    // Under "Rate [Age]" the option is called "Age", and describes nobody.
    const heading = headingAt(roles, at) || (labels.get(at) ?? "");
    return { at, heading, cells, kind: commonest(cells.map(kindOf)) };
  });
}

function kindOf(cell: string): Profile["kind"] {
  if (isNumber(cell)) return "number";
  if (isAnswer(cell) || /^(?:true|false)$/i.test(cell)) return "answer";
  return rankIn(cell) ? "rank" : "text";
}

/** Of several, the first. */
function commonest<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values)
    if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, many], [, others]) => others - many)[0]?.[0];
}

function capitalised(text: string): string {
  return text.replace(/^c/, "C");
}
