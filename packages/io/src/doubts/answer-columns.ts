/** Signs that the proposed options or choices are too many, too few, or none at all. */

import { quote } from "@exact-matching/core/internal/text";
import type { Remark } from "../reading.ts";
import { otherColumns, partnerFlag, type Roles } from "../roles/roles.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { rankIn } from "../table/choice-headings.ts";
import { describesPerson, isBookkeeping, isTotalsHeading } from "../table/headings.ts";
import { isWhole } from "../table/values.ts";
import {
  AS_PEOPLE,
  commonest,
  headingsOf,
  numbersOf,
  type Profile,
  profilesOf,
  sharing,
} from "./profile.ts";

const TIE = /[,;/+&]/;

export function doubtAnswers(sheet: Sheet, roles: Roles): Remark[] {
  const flag = partnerFlag(roles);
  const partners = profilesOf(roles, roles.partners);
  const confirmation = `--${flag} ${numbersOf(partners)} confirms this reading.`;
  if (flag === "options" && areTraits(partners)) {
    const cause = "were read as things to be assigned, but seem to describe each row";
    return [`${headingsOf(roles, partners)} ${cause}. ${AS_PEOPLE}; ${confirmation}`];
  }
  const odd = oddOnes(roles, partners);
  const usual = partners.filter((column) => !odd.includes(column));
  const [kind, share] = [commonest(usual.map((column) => column.kind)), sharing(usual)];
  const others = profilesOf(roles, otherColumns(roles)).filter(
    ({ at, heading, isPersonal }) => !isPersonal && !(isBookkeeping(heading) && at < roles.left[0]),
  );
  const rows = flag === "options" ? rowsOf(roles, usual) : [];
  const lacksRank = roles.ranks?.some((rank, at) => rank !== at + 1);
  const like = others.filter(
    (column) =>
      column.kind === kind &&
      share(column) > (lacksRank ? 0 : 0.5) &&
      !spoilsRanks(roles, usual, column),
  );
  const rivals = others.filter(
    (column) => roles.ranks && rankIn(column.heading, false) && !like.includes(column),
  );
  // The order of the choices is their rank, and a column that was left out goes where it stands.
  const better = like.length > 0 ? [...usual, ...like].sort((a, b) => a.at - b.at) : usual;
  const chosen = new Set(
    flag === "choices" && !roles.split ? usual.flatMap(({ cells }) => cells) : [],
  );
  const tie = [...chosen].find(
    (cell) => TIE.test(cell) && cell.split(TIE).every((part) => chosen.has(part.trim())),
  );
  const advice = `give --${flag} ${numbersOf(better)}; ${confirmation}`;
  const [was, describes] = odd.length > 1 ? ["were", "they describe"] : ["was", "it describes"];
  return [
    odd.length > 0 &&
      `${headingsOf(roles, odd)} ${was} read among the ${flag}, though unlike the others. If ${describes} the person, ${advice}`,
    like.length > 0 &&
      `${headingsOf(roles, like)} ${like.length > 1 ? "look" : "looks"} like the ${flag}, but gave no pairs. If that is wrong, ${advice}`,
    rivals.length === partners.length &&
      `${headingsOf(roles, rivals)} are headed as choices too, but gave no pairs. If they are the ones to assign, give --choices ${numbersOf(rivals)}; ${confirmation}`,
    flag === "options" &&
      areChoices(roles, usual) &&
      `The cells were read as values, but look like the names of what was chosen. If they are, give --choices ${numbersOf(usual)}; ${confirmation}`,
    tie &&
      `${quote(tie)} was read as one choice. If it is several, give --split ${quote(TIE.exec(tie)?.[0])}; ${confirmation}`,
    hasZerosForGaps(sheet, rows) &&
      `The rows look like rankings in which 0 means "not ranked", but each 0 is a pair, and the least. To leave those out, give --skip 0; ${confirmation}`,
  ];
}

/** An age, a height and a wage: by their headings, or by being of different magnitudes. */
function areTraits(columns: readonly Profile[]): boolean {
  const headed = columns.filter(({ heading }) => describesPerson(heading)).length;
  const apart = columns.filter((column, at) => {
    const next = columns[at + 1];
    return next && column.cells.length > 4 && (dwarfs(column, [next]) || dwarfs(next, [column]));
  }).length;
  return (headed > 1 && 2 * headed > columns.length) || (apart > 1 && 3 * apart > columns.length);
}

/** The partners that differ from the rest in their cells or their heading. */
function oddOnes(roles: Roles, partners: readonly Profile[]): Profile[] {
  const { format, ranks } = roles;
  const isQuestion = ({ heading }: Profile): boolean => heading.endsWith("?");
  const areQuestionsRare = 2 * partners.filter(isQuestion).length < partners.length;
  const plain = partners.filter(
    (column) => !column.isPersonal && !(areQuestionsRare && isQuestion(column)),
  );
  // Of two kinds that are as common, the one further to the right is the answers'.
  const kind = commonest(plain.map((column) => column.kind).reverse());
  const alike = plain.filter((column) => column.kind === kind);
  const share = sharing(alike);
  const outer = [...alike.slice(0, 2), ...alike.slice(-2)];
  function standsApart(column: Profile): boolean {
    if (alike.length < 3 || column.cells.length < 3) return false;
    const rest = alike.filter((other) => other !== column);
    if (spoilsRanks(roles, rest, column)) return true;
    if (share(column) > 0) return false;
    if (kind === "number" && format !== "ranking") {
      const inner = rest.length > 4 ? rest.slice(1, -1) : rest;
      return dwarfs(column, inner) || inner.every((other) => dwarfs(other, [column]));
    }
    const cells = rest.flatMap((other) => other.cells);
    return 2 * new Set(cells).size <= cells.length;
  }
  const odd = partners.filter((column) => {
    if (ranks && rankIn(column.heading)) return false;
    if (isTotalsHeading(column.heading)) return column !== partners.at(-1);
    if (!plain.includes(column)) return true;
    // Among scores, a column in which most wrote "conflict" is no other kind if others have that word too.
    if (column.kind !== kind) return share(column) < 0.5;
    return outer.includes(column) && standsApart(column);
  });
  return odd.length < partners.length ? odd : [];
}

function dwarfs({ cells }: Profile, others: readonly Profile[]): boolean {
  const sizes = others.flatMap((other) => other.cells).map((cell) => Math.abs(Number(cell)));
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return largest > 0 && cells.length > 0 && cells.every((cell) => Number(cell) > 5 * largest);
}

/** Whether the rows are rankings but for their zeros, of which some have several. */
function hasZerosForGaps(
  { palette, isColored, options }: Sheet,
  rows: readonly number[][],
): boolean {
  if (isColored || options.pool || palette.isChosen("0")) return false;
  const ranks = rows.map((row) => row.filter((rank) => rank !== 0));
  return (
    areRanks(ranks) && ranks.some((row, at) => row.length > 1 && rows[at].length > row.length + 1)
  );
}

/** Whether the cells are a few words or codes that no row repeats, or are the only column and are words. */
function areChoices({ sample, labels }: Roles, columns: readonly Profile[]): boolean {
  const rows = sample.map(({ cells }) => columns.flatMap(({ at }) => cells[at] || []));
  const cells = rows.flat();
  const areWords =
    columns.every(({ kind }) => kind === "text") &&
    !cells.every((cell) => rankIn(`${cell} choice`));
  if (columns.length === 1 || labels?.every((label) => rankIn(`${label.at(-1)} choice`)))
    return areWords;
  // Points come in fives, and ranks are small.
  const areCodes =
    cells.every((cell) => isWhole(cell) && Number(cell) > 20) &&
    cells.some((cell) => Number(cell) % 5);
  const isRepeatedOften =
    rows.length > 4 && cells.length >= 2 * Math.max(rows.length, new Set(cells).size);
  return (
    (areWords || areCodes) &&
    isRepeatedOften &&
    rows.every((row) => new Set(row).size === row.length)
  );
}

function spoilsRanks(roles: Roles, ranked: readonly Profile[], column: Profile): boolean {
  return areRanks(rowsOf(roles, ranked)) && !areRanks(rowsOf(roles, [...ranked, column]));
}

/** Whether each row has 1, 2, 3 and so on once each. */
function areRanks(rows: readonly number[][]): boolean {
  return rows.every((row) => row.toSorted((a, b) => a - b).every((rank, at) => rank === at + 1));
}

function rowsOf({ sample }: Roles, columns: readonly Profile[]): number[][] {
  return sample.map(({ cells }) => columns.flatMap(({ at }) => cells[at] || []).map(Number));
}
