/** What `--help` says below the flags. A test runs every example. */
export const HELP = {
  exmatch: `
The plainest FILE is CSV with the header left,right,color and a row for each
allowed pair, red or blue.

Examples:
  exmatch solve shifts.csv -k 3
  exmatch counts shifts.csv
  exmatch solve --help

Exit codes:
  0   an answer, or verify accepts     2   bad input or usage
  1   infeasible, or verify rejects    3   a limit was reached first
  70  a fault in exmatch itself`,

  solve: `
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
  exmatch solve bids.csv -k 1 --red maybe --blue yes --skip no --cover maximum`,

  counts: `
Examples:
  exmatch counts shifts.csv
  exmatch counts shifts.csv --time-limit 10 --json`,

  verify: `
Examples:
  exmatch solve shifts.csv -k 3 --output result.json
  exmatch verify shifts.csv result.json`,

  audit: `
Examples:
  exmatch audit missed-cycle.json
  exmatch audit missed-cycle.json --report audit.html`,
} as const;
