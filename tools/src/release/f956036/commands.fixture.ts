/** Command lines that use every flag of release f956036, and the results that it saved. */

/** Every file that is named here, and `NAME.result.json` for each of `SAVED`. */
export const SAVED_FOLDER = new URL("../../../../packages/cli/saved/f956036/", import.meta.url);

/** A file of each layout, the options with which it is read, and rules for it. */
export const LAYOUTS = [
  ["list.csv", { left: "email", right: "2", skip: ["conflict"] }, "maximize total score"],
  ["bare.txt", { header: false, delimiter: "|" }, "maximize total value"],
  ["euros.csv", { encoding: "windows-1252", decimal: "comma" }, "minimize total Preis"],
  ["seats.csv", { padRows: true }, "each [right heading]: at most 2", "minimize total value"],
  ["stacked.csv", {}, "each [right 1]: at most 1", "minimize total value"],
  ["numbers.txt", { format: "matrix" }, "minimize total value"],
  ["ranking.csv", {}, "minimize total rank"],
  ["order.csv", { format: "ranking", split: ";" }, "minimize total rank"],
  ["votes.toi", {}, "minimize total rank"],
  ["poll.csv", {}, "none where value = No", "maximize count where value = Prefer"],
  ["ticks.csv", {}, "each left: at most 2"],
  ["book.xlsx", {}, "minimize total rank"],
  ["signs.mtx", {}, "minimize total value"],
  ["links.json", { side: "part" }, "minimize total weight where age > 30"],
  ["network.graphml", {}, "minimize total weight"],
  ["networkx.txt", { pool: true }, "maximize total weight"],
  ["triangle.csv", { pool: true }, "minimize total value"],
];

function flagsOf(options) {
  return Object.entries(options).flatMap(([option, value]) => {
    const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
    return `--${flag} ${value}`;
  });
}

const PROJECTS = "choices.csv --table projects.csv --table supervisors.csv";
const JOBS = '"each job: exactly 1" "minimize total cost"';

/** By name: the command, the input with the flags that `verify` needs again, and the question. */
export const SAVED = {
  ...Object.fromEntries(
    LAYOUTS.map(([file, options, ...rules]) => [
      file.split(".")[0],
      ["assign", [file, ...flagsOf(options)].join(" "), rules.map((rule) => `"${rule}"`).join(" ")],
    ]),
  ),
  joined: ["assign", PROJECTS, "--rules projects.rules"],
  sheets: [
    "assign",
    "book.xlsx --table book.xlsx#Places",
    '"each project: at most places" "minimize total rank"',
  ],
  keywords: ["assign", "keywords.csv", "--rules keywords.rules --rules notepad.rules"],
  conflict: ["assign", PROJECTS, '--rules projects.rules "at most 1 where rank > 2"'],
  crowded: ["assign", "students.csv", '"each student: exactly 1"'],
  unreachable: [
    "assign",
    "cut.csv",
    '"each job: exactly 1" "each agent: at most 2" "total hours at most 20"',
  ],
  gap: ["assign", "rows.csv", `${JOBS} "each agent: at most 2" "total hours at most 40" --gap 50`],
  stopped: ["assign", "students.csv", '"minimize total rank" --time-limit 0'],
  alternatives: [
    "assign",
    "alternatives.csv",
    '"total hours at most 5" "minimize total cost" --empty 9',
  ],
  rounded: ["assign", "rounded.csv", '"minimize total cost"'],
  ilp: ["assign", "students.csv", '"minimize total rank" --method ilp'],
  rows: ["assign", "rows.csv", `${JOBS} "each agent: at most 2" "total hours at most 40"`],
  halves: ["assign", "halves.csv", `${JOBS} "each agent: at most 1" "total hours at most 32"`],
  used: ["assign", "used.csv", `${JOBS} "each agent: total hours at most 18"`],
  unused: ["assign", "unused.csv", `${JOBS} "each agent: at most 3" "total hours at most 40"`],
  cut: [
    "assign",
    "cut.csv",
    '"each job: exactly 1" "each agent: at most 2" "exactly 3 where grade = 1" "at most 3 where hours > 9" "at most 2 where grade = 2" "minimize total cost"',
  ],
  teams: [
    "assign",
    "friends.csv --table people.csv",
    '--pool "each name: exactly 1" "none where left.team = right.team" "minimize total cost"',
  ],
  odd: ["assign", "friends.csv", '--pool "each name: exactly 1" "minimize total cost"'],
  lonely: ["assign", "friends.csv", '--pool "each name: exactly 1" "none where cost > 5"'],
  vast: ["assign", "vast.mtx", '"minimize total value"'],
  "vast-signs": ["solve", "vast.mtx", "-k 1"],
  coloured: [
    "solve",
    'students.csv --table places.csv --empty 0 --red-where "cost > places"',
    "-k 1",
  ],
  "coloured-pool": ["solve", 'friends.csv --red-where "cost > 5"', "--pool -k 2"],
  curve: [
    "tradeoff",
    "students.csv --table places.csv",
    '"each student: exactly 1" "each project: at most places" "minimize total rank" "minimize total cost" --empty 0',
  ],
};

const STUDENTS =
  'students.csv --table places.csv --empty 0 "each student: exactly 1" "each project: at most places"';
const READING =
  "--format edge-list --encoding utf-8 --delimiter comma --header --left 1 --right 2 --decimal point --split none";

/** They run in this order, in a copy of `SAVED_FOLDER`. Each problem has one best answer. */
export const COMMANDS = [
  `assign ${STUDENTS} ${READING} "minimize total rank" --method auto --gap 0 --time-limit 600 --json --output new.json --report new.html --export new.lp`,
  `verify students.csv new.json --table places.csv --empty 0 ${READING} --time-limit 600 --json`,
  "verify students.csv new.json --table places.csv --left 2 --right 1 --json",
  `assign ${STUDENTS} "minimize total rank" --method ilp --output new.csv`,
  `assign ${STUDENTS} "minimize total rank" --output new.xlsx`,
  `assign ${STUDENTS} "at most 2" --json`,
  `assign ${STUDENTS} "minimize total rank" --time-limit 0`,
  'assign students.csv "minimize totl rank"',
  "assign keywords.csv --rules keywords.rules --rules notepad.rules --json",
  'assign friends.csv --pool "each name: exactly 1" "minimize total cost" --json',
  'assign bare.txt --no-header --delimiter bar --skip 9 --color 3 --pad-rows "maximize total value" --json',
  'assign signs.mtx --keep-zeros --keep-empty "minimize total value" --json',
  'assign links.json --side part "minimize total weight" --json',
  `tradeoff ${STUDENTS} "minimize total rank" "minimize total cost" --time-limit 600 --json --output curve.csv --report curve.html`,
  'solve friends.csv --pool --red-where "cost > 22" -k 0 --json --output pool.json',
  'verify friends.csv pool.json --pool --red-where "cost > 22" --json',
  'counts friends.csv --pool --table people.csv --empty 0 --red-where "left.team = right.team" --json',
  "page page.html",
];
