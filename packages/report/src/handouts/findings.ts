/** `People` as sentences. Names are kept apart, since each medium has its own room for them. */
import { counted, printable, quoteAll } from "@exact-matching/core/internal/text";
import type { Allocation } from "./allocation.ts";
import { type Choices, type People, peopleOf, type SideOutcome } from "./people.ts";

export interface Finding {
  readonly about:
    | "Choices"
    | "Left out"
    | "Worst off"
    | "Unused"
    | "Loads"
    | "Preference"
    | "Ties"
    | "Draw";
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
export function findingsOf(people: People): Finding[] {
  const { sides, choices, missed } = people;
  const persons = sides.filter(({ side }) => !choices || side === choices.side);
  const lacking = persons.filter(({ leftOut }) => leftOut.length > 0);
  return [
    ...(choices ? [finding("Choices", choicesInWords(choices, persons[0]))] : []),
    ...(lacking.length === 0 ? [finding("Left out", "Nobody is left out")] : []),
    ...lacking.map((side) =>
      finding("Left out", `${share(side)} ${be(side)} left out`, side.leftOut),
    ),
    ...worstOff(people, lacking.length > 0 ? "Worst off of those placed" : "Worst off"),
    ...missed.map(missFinding),
    ...unused(people),
    ...sides.flatMap((side, at) => loadsFinding(side, sides[1 - at]) ?? []),
    ...ties(people),
  ];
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

function worstOff({ choices, worstGroups, worstPairs }: People, who: string): Finding[] {
  const findings = worstGroups.map(({ goal, value, names }) =>
    finding("Worst off", `Worst off for "${goal}", at ${value}`, names),
  );
  const last = choices?.got.at(-1);
  if (last && last.rank !== 1) {
    const what =
      last.rank === null ? "something they did not choose" : `their ${ordinal(last.rank)} choice`;
    findings.unshift(finding("Worst off", `${who}, with ${what}`, last.names));
  }
  if (worstPairs) {
    const { goal, value, pairs } = worstPairs;
    const text = `The worst ${pairs.length > 1 ? `${pairs.length} pairs` : "pair"} for "${goal}", at ${value}`;
    const names = pairs.map(({ left, right }) => `${left} – ${right}`);
    findings.push(finding("Worst off", text, names));
  }
  return findings;
}

/** What nobody was given, and what did not open. No names are listed twice. */
function unused({ sides, choices, closed }: People): Finding[] {
  const options = sides.filter(
    ({ side, leftOut }) => choices && side !== choices.side && leftOut.length > 0,
  );
  const groups = closed.filter(
    ({ names }) => !sides.some(({ leftOut }) => areSame(leftOut, names)),
  );
  return [
    ...options.map((side) => {
      const isClosed = closed.some(({ names }) => areSame(side.leftOut, names));
      const state = isClosed ? "did not open" : `${be(side)} given to nobody`;
      return finding("Unused", `${share(side)} ${state}`, side.leftOut);
    }),
    ...groups.map(({ rule, groups, names }) =>
      finding("Unused", `${names.length} of the ${groups} under "${rule}" did not open`, names),
    ),
  ];
}

function ties({ lottery, tie }: People): Finding[] {
  if (lottery) {
    const state = lottery.isDrawn
      ? "Ties were drawn by lottery"
      : "The search ended before the lottery was settled";
    return [finding("Ties", `${state}, with the seed "${lottery.seed}"`)];
  }
  if (!tie) return [];
  return [
    finding("Ties", "A tie decided who got what, by a hash of the names and not by lottery"),
    finding("Draw", "Another assignment is just as good, and differs for", tie),
    finding("Draw", 'For a draw that anyone can check, add "lottery 2026" as the last rule'),
  ];
}

function missFinding({ goal, by, misses }: People["missed"][number]): Finding {
  if (misses.length === 0) return finding("Preference", `"${goal}" is met in full`);
  if (misses[0].group === undefined) return finding("Preference", `"${goal}" is missed by ${by}`);
  const names = misses.map(({ group, value }) => `${group} has ${value}`);
  return finding("Preference", `"${goal}" is missed by ${by} in all`, names);
}

function areSame(some: readonly string[], others: readonly string[]): boolean {
  return some.length === others.length && some.every((name, at) => name === others[at]);
}

function loadsFinding(
  { loads, count, noun }: SideOutcome,
  other?: SideOutcome,
): Finding | undefined {
  const [least, most] = [loads[0]?.load, loads.at(-1)?.load ?? 0];
  if (most <= 1) return undefined;
  const partners = !other ? "partners" : other.noun.isVague ? "pairs" : other.noun.many;
  const range = `Each ${noun.one} has ${least < most ? `${least} to ` : ""}${most} ${partners}`;
  if (least === most) return finding("Loads", range);
  const mean = loads.reduce((sum, { load, count }) => sum + load * count, 0) / count;
  const shares = loads.map(({ load, count }, at) => {
    const who = at === 0 ? counted(count, noun.one, noun.many) : count;
    return `${who} ${count > 1 ? "have" : "has"} ${load || "none"}`;
  });
  const spread =
    loads.length > MOST_CLAUSES
      ? `, ${Number(mean.toFixed(1))} on average`
      : `: ${inSeries(shares)}`;
  return finding("Loads", range + spread);
}

function finding(about: Finding["about"], text: string, names?: readonly string[]): Finding {
  return { about, text, names };
}

function share({ leftOut, count, noun }: SideOutcome): string {
  return `${leftOut.length} of ${counted(count, noun.one, noun.many)}`;
}

function be({ leftOut }: SideOutcome): string {
  return leftOut.length > 1 ? "are" : "is";
}

function inSeries(clauses: readonly string[]): string {
  const last = clauses[clauses.length - 1];
  return clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")} and ${last}` : last;
}
