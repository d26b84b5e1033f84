/** `People` as sentences. Names are kept apart, since each medium has its own room for them. */
import { counted, printable, quoteAll } from "@exact-matching/core/internal/text";
import type { Allocation } from "./allocation.ts";
import { type Choices, type People, peopleOf, type SideOutcome } from "./people.ts";

export interface Finding {
  readonly about: "Choices" | "Left out" | "Worst off" | "Unused" | "Loads";
  /** Without a full stop. */
  readonly text: string;
  readonly names?: readonly string[];
}

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const MOST_CLAUSES = 5;
const MOST_IN_A_LINE = 20;

/** Lines for a terminal, which are safe to print. */
export function peopleLines(allocation: Allocation): string[] {
  const people = peopleOf(allocation);
  return (people ? findingsOf(people) : []).map(
    ({ text, names }) =>
      `${printable(text)}${names ? `: ${quoteAll(names, MOST_IN_A_LINE)}` : ""}.`,
  );
}

/** What matters most comes first. */
export function findingsOf({ sides, choices, worstPairs }: People): Finding[] {
  const [chooser] = sides.filter(({ side }) => side === choices?.side);
  const persons = chooser ? [chooser] : sides;
  const lacking = persons.filter(({ leftOut }) => leftOut.length > 0);
  const worst = choices?.got.at(-1);
  const findings: (Finding | false | undefined)[] = [
    choices && { about: "Choices", text: choicesInWords(choices, chooser) },
    lacking.length === 0 && { about: "Left out", text: "Nobody is left out" },
    ...lacking.map((side) => without(side, "Left out", "left out")),
    worst &&
      worst.rank !== 1 && {
        about: "Worst off",
        text: `Worst off${lacking.length > 0 ? " of those placed" : ""}, with ${worst.rank === null ? "something they did not choose" : `their ${ordinal(worst.rank)} choice`}`,
        names: worst.names,
      },
    worstPairs && {
      about: "Worst off",
      text: `The worst ${worstPairs.pairs.length > 1 ? `${worstPairs.pairs.length} pairs` : "pair"} for "${worstPairs.goal}", at ${worstPairs.value}`,
      names: worstPairs.pairs.map(({ left, right }) => `${left} – ${right}`),
    },
    ...sides
      .filter((side) => !persons.includes(side) && side.leftOut.length > 0)
      .map((side) => without(side, "Unused", "given to nobody")),
    ...sides.map((side, at) => loadsFinding(side, sides[1 - at])),
  ];
  return findings.filter((finding) => !!finding);
}

export function ordinal(rank: number): string {
  const ending = Math.floor(rank / 10) % 10 === 1 ? "th" : ["th", "st", "nd", "rd"][rank % 10];
  return ORDINALS[rank - 1] ?? `${rank}${ending ?? "th"}`;
}

function choicesInWords({ got }: Choices, { count, noun }: SideOutcome): string {
  const firsts = got[0].rank === 1 ? got[0].names.length : 0;
  const ranked = got.filter(({ rank }) => rank !== null && rank > 1);
  const named = ranked.length < MOST_CLAUSES ? ranked : ranked.slice(0, MOST_CLAUSES - 2);
  const later = new Set(ranked.slice(named.length).flatMap(({ names }) => names)).size;
  const unchosen = got.find(({ rank }) => rank === null)?.names.length;
  return inSeries([
    `${firsts} of ${counted(count, noun.one, noun.many)} got their first choice`,
    ...named.map(({ rank, names }) => `${names.length} their ${ordinal(rank as number)}`),
    ...(later ? [`${later} a later one`] : []),
    ...(unchosen ? [`${unchosen} something they did not choose`] : []),
  ]);
}

function without(
  { leftOut, count, noun }: SideOutcome,
  about: Finding["about"],
  state: string,
): Finding {
  const text = `${leftOut.length} of ${counted(count, noun.one, noun.many)} ${leftOut.length > 1 ? "are" : "is"} ${state}`;
  return { about, text, names: leftOut };
}

function loadsFinding({ loads, count, noun }: SideOutcome, other?: SideOutcome): Finding | false {
  const [least, most] = [loads[0]?.load, loads.at(-1)?.load ?? 0];
  if (most <= 1) return false;
  const partners = !other ? "partners" : other.noun.isVague ? "pairs" : other.noun.many;
  const range = `Each ${noun.one} has ${least < most ? `${least} to ` : ""}${most} ${partners}`;
  if (least === most) return { about: "Loads", text: range };
  const mean = loads.reduce((sum, { load, count }) => sum + load * count, 0) / count;
  const shares = loads.map(({ load, count }, at) => {
    const who = at === 0 ? counted(count, noun.one, noun.many) : count;
    return `${who} ${count > 1 ? "have" : "has"} ${load || "none"}`;
  });
  const spread =
    loads.length > MOST_CLAUSES
      ? `, ${Number(mean.toFixed(1))} on average`
      : `: ${inSeries(shares)}`;
  return { about: "Loads", text: range + spread };
}

function inSeries(clauses: readonly string[]): string {
  const last = clauses[clauses.length - 1];
  return clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")} and ${last}` : last;
}
