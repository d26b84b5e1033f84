/** What `--help` says below the flags. A test runs every example. */
export const HELP = {
  exmatch: `
FILE has a row for each possible pair: two names, and any other columns.
Grids, forms and lists of people will do too: read shows how a file is taken.
With scores, several places or several quotas, use assign. With one quota and
one partner each, use solve.

Examples:
  exmatch assign choices.csv "each project: at most 2" "minimize total rank"
  exmatch solve shifts.csv -k 3
  exmatch assign --help

Exit codes:
  0   an answer, or verify accepts     2   bad input or usage
  1   infeasible, or verify rejects    3   a limit was reached first
  70  a fault in exmatch itself`,

  assign: `
Limits:
  each paper: exactly 3                  also: at most, at least, 2 to 4
  each supervisor: at most limit         limit is a column
  each nurse, day: at most 1
  at most 4 where rank >= 3              a quota
  each paper: at least 1 where role = senior
  total weight at most 500               a budget
  none where bid = conflict              forbidden pairs
  all where left = Ana and right = Mon   a fixed pair
  each workshop: none or 6 to 18         properly, or not at all
  each team: mean age 30 to 40           also: distinct room at most 2
  each nurse, 6 running day: at most 5   every 6 consecutive days

Goals, the first one first:
  prefer each reviewer: 2 to 4           a limit, if at all possible
  minimize largest rank                  nobody badly off
  maximize smallest total score per paper
  balance count per mentor               even loads
  minimize count where rank >= 4         also: minimize distinct room
  maximize total score
  lottery 2026                           a draw that anyone can check

Computed columns, for any later rule:
  let gap = abs(left.age - right.age)    also: distance, km, mahalanobis, shared

A side without a limit of its own gets "at most 1". Unless such a limit has a
minimum, "maximize count" is the first goal. The answer shows what was assumed.

Examples:
  exmatch assign choices.csv "each project: at most 2" "minimize total rank"
  exmatch assign choices.csv --table projects.csv "each project: at most places"
  exmatch assign choices.csv "minimize total rank" --output pairs.xlsx
  exmatch assign staff.csv --everyone --pool "none where left.team = right.team"`,

  read: `
The flags are those of assign. It ends with the ones that state this reading:
change those where it is wrong.

Examples:
  exmatch read choices.csv --table projects.csv
  exmatch read choices.csv --left student --right project --output all.csv`,

  tradeoff: `
The rules are those of assign, with exactly two goals.

Examples:
  exmatch tradeoff choices.csv "minimize total rank" "minimize count where rank > 2"`,

  solve: `
The plainest FILE is CSV with the header left,right,color and a row for each
allowed pair, red or blue.

Methods:
  auto            the optimum, with a proof
  approx          at least a third of the optimum; deterministic
  ilp             the optimum by GLPK, for comparison; slow
  two-sided       a full matching with K/2 to 3K/2 red edges
  almost-perfect  exactly K red edges, at most one pair short

Examples:
  exmatch solve shifts.csv -k 3
  exmatch solve shifts.csv -k 4 --exact --output rota.csv
  exmatch solve shifts.csv -k 3 --time-limit 10 --report rota.html
  exmatch solve placements.csv -k 5 --red-where "funded = yes"
  exmatch solve bids.csv -k 1 --red maybe --blue yes --skip no --cover maximum`,

  counts: `
Examples:
  exmatch counts shifts.csv
  exmatch counts shifts.csv --time-limit 10 --json`,

  verify: `
Give the same files as before. The rules, the limit K and the flags come from
the result; one of an earlier release needs its reader flags again.

Examples:
  exmatch solve shifts.csv -k 3 --output result.json
  exmatch verify shifts.csv result.json`,

  page: `
Examples:
  exmatch page matching.html`,

  audit: `
Examples:
  exmatch audit missed-cycle.json
  exmatch audit missed-cycle.json --report audit.html`,
} as const;
