/** What can be added to the rules, in the words of the job. Each is a start, which its menus change. */
import type { Expression } from "@exact-matching/engine/internal/language";
import type { Group, Statement } from "../../job/entries.ts";
import { firstLottery, firstTest, isMoreBetter, pairNumbers, sidesOf } from "./first-rules.ts";
import { quantitiesOf } from "./quantities.ts";
import { dayAmong, type Vocabulary } from "./vocabulary.ts";

export type Template = readonly [title: string, meaning: string, rule: Statement];

export function templatesOf(group: Group, words: Vocabulary): Template[] {
  const all = { columns, musts, goals }[group](words);
  return all.filter((template) => !!template);
}

type Offer = Template | false | undefined;

function musts(words: Vocabulary): Offer[] {
  const [left, right = left] = sidesOf(words);
  const [person, place] = [left, right].map(words.label);
  const [twins] = words.twins.toSorted((a, b) => Number(a.left.numeric) - Number(b.left.numeric));
  const number = pairNumbers(words).at(-1)?.name;
  const countable = words.columns.filter((column) => words.isCountable(column) && !column.names);
  const day = dayAmong(
    words.columns.filter((own) => words.isCountable(own) && own.name !== left),
  )?.name;
  const where = [firstTest(words)];
  const likeness = (is: "=" | "!="): Statement => ({
    none: true,
    where: [{ column: twins.left.name, is, value: { column: twins.right.name } }],
  });
  return [
    ["A place for everyone", `no ${person} is left out`, { each: left, atLeast: 1 }],
    ["A limit for each", `such as places for each ${place}`, { each: right, atMost: 1 }],
    ["Rule out some pairs", "by what their cells say", { none: true, where }],
    twins && ["Keep alike apart", `no pair with the same ${twins.heading}`, likeness("=")],
    twins && ["Keep alike together", `only pairs with the same ${twins.heading}`, likeness("!=")],
    ["A quota", "at most or at least so many pairs of one kind", { atMost: 1, where }],
    [
      "Run it properly or not at all",
      `each ${place} has nobody, or enough`,
      { each: right, orNone: true, atLeast: 2 },
    ],
    number !== undefined && [
      "An average",
      "within a range",
      { mean: number, atLeast: 0, atMost: 1 },
    ],
    [
      "Not too many different",
      `such as rooms or weekends for each ${person}`,
      { each: left, distinct: countable[0]?.name ?? right, atMost: 2 },
    ],
    day !== undefined && [
      "Rest",
      "at most so many in any run of days",
      { each: [left, { running: 6, column: day }], atMost: 5 },
    ],
  ];
}

function goals(words: Vocabulary): Offer[] {
  const [left, right = left] = sidesOf(words);
  const [person, place] = [left, right].map(words.label);
  const numbers = pairNumbers(words);
  const column = numbers.find(({ name }) => name === "rank") ?? numbers.at(-1);
  const goal = column && isMoreBetter(column) ? "maximize" : "minimize";
  const total = column?.name;
  return [
    ["As many pairs as possible", "leave few out", { goal: "maximize" }],
    column && ["The best total", `of ${total} or another column`, { goal, total }],
    column && [
      "Nobody badly off",
      "make the worst pair as good as it can be",
      { goal, worst: true, column: total },
    ],
    [
      "The worst-served",
      `look after the ${place} or ${person} that fares worst`,
      { goal, worst: true, total, per: right },
    ],
    ["Even loads", `about as many for each ${place}`, { goal: "balance", per: right }],
    ["Few different", "use few rooms, days or the like", { goal: "minimize", distinct: right }],
    [
      "If at all possible",
      "a limit that may be missed, by as little as can be",
      { prefer: true, each: right, atLeast: 1 },
    ],
    ["Draw lots", "settle ties by a draw that anyone can repeat", firstLottery()],
  ];
}

function columns(words: Vocabulary): Offer[] {
  const quantities = quantitiesOf(words);
  function offer(title: string, meaning: string, stem: string, be?: Expression): Offer {
    let name = stem;
    for (let number = 2; words.find(name); number++) name = `${stem}${number}`;
    return be !== undefined && [title, meaning, { let: name, be }];
  }
  const start = (kind: keyof typeof quantities): Expression | undefined => quantities[kind].start;
  const gap = start("gap") as { of: [Expression] } | undefined;
  const first = pairNumbers(words)[0];
  return [
    offer("How far apart", "the gap between two numbers, such as ages", "gap", start("gap")),
    !words.pool &&
      offer("A difference", "one number minus another, with its sign", "difference", gap?.of[0]),
    offer(
      "How unlike overall",
      "the Mahalanobis distance, over several columns",
      "distance",
      start("mahalanobis"),
    ),
    offer("Things in common", "how many items two cells share", "shared", start("shared")),
    offer("Kilometres", "from latitudes and longitudes", "km", start("km")),
    offer(
      "Points for a condition",
      "one number if it holds, and another if not",
      "points",
      start("if"),
    ),
    offer(
      "A score",
      "add up several of these, each with a weight",
      "score",
      first ? { column: first.name } : 0,
    ),
  ];
}
