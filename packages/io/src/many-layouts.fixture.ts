/** One known problem, written as people write it: in many layouts, with other columns, titles and headings. */
import fc from "fast-check";
import type { FileOptions } from "./options.ts";

const PEOPLE =
  "Ana Reyes,Ben Ito,Cy Okoro,Dee Lund,Eli Park,Flo Marsh,Gus Haas,Ida Rossi,Jo Novak".split(",");
const PROJECTS = [
  ["Maps", "Tides", "Birds", "Robots", "Soil"],
  ["P1", "P2", "P3", "P4", "P5"],
  ["101", "102", "103", "104", "105"],
  ["Day", "Evening", "Night", "Weekend", "On call"],
  ["Cook [10-12]", "Clean (hall, stairs)", "Bins", "Desk", "Door"],
];
const ORDINALS = ["First", "Second", "Third", "Fourth", "Fifth"];
const CHOICE_HEADINGS = [
  (at) => `${ORDINALS[at]} choice`,
  (at) => `Choice ${at + 1}`,
  (at) => `Project ${at + 1}`,
  (at) => `${at + 1}. Wunsch`,
  (at) => ["Favourite", "Second choice", "Third choice", "Reserve", "Last resort"][at],
  (at) => String(at),
  (at) => "ABCDE"[at],
];

/** Columns without a role: a heading, and a person's cell. */
const EXTRAS = [
  ["Email Address", (at) => `u${at}@example.org`],
  ["Student ID", (at) => String(190_417 + 13 * at)],
  ["Matrikel", (at) => String(730_002 + 7 * at)],
  ["Year", (at) => String(1 + (at % 3))],
  ["Jahrgang", (at) => String(1 + (at % 2))],
  ["rank", (at) => String(1 + ((at * 7) % 11))],
  ["Tutor", (at) => ["Moreau", "Okafor"][at % 2]],
  ["Do you have a car?", (at) => ["Yes", "No"][at % 2]],
  ["Comments", (at) => ["", "Not on Fridays, please", ""][at % 3]],
  ["Anything else?", (at) => ["", "", "I can drive"][at % 3]],
];

/** Each gives the columns of answers, as a heading and a person's cell, and the option that states them. */
const LAYOUTS = {
  choices: ({ depth, style }) => [
    "choices",
    Array.from({ length: depth }, (_, at) => [
      CHOICE_HEADINGS[style % 7](at),
      (list) => list[at] ?? "",
    ]),
  ],
  grid: ({ projects }) => ["options", projects.map((project) => [project, rankOf(project)])],
  "form's grid": ({ projects }) => [
    "options",
    projects.map((project) => [`Your rank [${project}]`, rankOf(project)]),
  ],
  "list in a cell": ({ style }) => {
    const write = [
      (list) => `${list.join(";")};`,
      (list) => list.join(", "),
      (list) => `[${list.join(",")}]`,
    ][style % 3];
    return [
      "choices",
      [[["Please rank the projects", "Preferences", "list", "Wahl"][style % 4], write]],
    ];
  },
  list: ({ style }) => [
    "right",
    [
      [["Project", "right", "Thema"][style % 3], (_, project) => project],
      ["value", (list, project) => rankOf(project)(list)],
    ],
  ],
};

function rankOf(project) {
  return (list) => String(list.indexOf(project) + 1 || "");
}

export interface Written {
  readonly layout: string;
  readonly text: string;
  /** The options that state the roles. */
  readonly roles: FileOptions;
  /** "person|project|rank", sorted. */
  readonly pairs: readonly string[];
  /** The person whom a cell names, since an address or a number does so as well as a name. */
  readonly personOf: ReadonlyMap<string, string>;
}

export const writtenProblems: fc.Arbitrary<Written> = fc
  .record({
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    projects: fc.constantFrom(...PROJECTS),
    orders: fc.array(fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }), {
      minLength: 5,
      maxLength: 9,
    }),
    depth: fc.integer({ min: 2, max: 5 }),
    style: fc.nat(83),
    name: fc.constantFrom("Name", "Student", "Your name", "Wer"),
    isForm: fc.boolean(),
    extras: fc.shuffledSubarray(EXTRAS, { maxLength: 3 }),
    places: fc.array(fc.constantFrom("first", "before", "after"), { minLength: 3, maxLength: 3 }),
    title: fc.constantFrom([], [], [["Project choices"]], [["Spring term"], []]),
    margin: fc.constantFrom(0, 0, 0, 1),
    delimiter: fc.constantFrom(",", ",", ";", "\t"),
  })
  .map((plan) => {
    const { layout, projects, orders, extras, places } = plan;
    // Nothing tells two choices in a cell from two ticks, unless someone has them the other way round.
    const depth = layout === "list in a cell" ? Math.max(3, plan.depth) : plan.depth;
    const lists = orders.map((order) => order.slice(0, depth).map((at) => projects[at]));
    const [flag, answers] = LAYOUTS[layout](plan);
    const placed = (place) => extras.filter((_, at) => places[at] === place);
    const name = [plan.name, (at) => PEOPLE[at]];
    const leading = [
      ...Array(plan.margin).fill(["", () => ""]),
      ...(plan.isForm ? [["Timestamp", (at) => `2025/01/1${at} 9:00`]] : []),
      ...placed("first"),
      name,
      ...placed("before"),
    ];
    const trailing = placed("after");
    const rows = lists.flatMap((list, at) =>
      (layout === "list" ? list : [undefined]).map((project) => [
        ...leading.map(([, cell]) => cell(at)),
        ...answers.map(([, cell]) => cell(list, project)),
        ...trailing.map(([, cell]) => cell(at)),
      ]),
    );
    const header = [...leading, ...answers, ...trailing].map(([heading]) => heading);
    const quoted = (cell) => (cell.includes(plan.delimiter) ? `"${cell}"` : cell);
    const last = leading.length + (flag === "right" ? 1 : answers.length);
    const identifiers = [name, ...EXTRAS.slice(0, 3)];
    return {
      layout,
      text: [...plan.title, header, ...rows]
        .map((cells) => `${cells.map(quoted).join(plan.delimiter)}\n`)
        .join(""),
      roles: { left: String(leading.indexOf(name) + 1), [flag]: `${leading.length + 1}-${last}` },
      pairs: lists
        .flatMap((list, at) => list.map((project, rank) => `${PEOPLE[at]}|${project}|${rank + 1}`))
        .sort(),
      personOf: new Map(
        lists.flatMap((_, at) => identifiers.map(([, cell]) => [cell(at), PEOPLE[at]])),
      ),
    };
  });
