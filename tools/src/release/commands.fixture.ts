/** Command lines that use every flag of release 0.1.0, and the files that they read. */

export const FILES = {
  "ring.csv": "left,right,color\na,x,blue\na,y,red\nb,y,blue\nb,z,red\nc,z,blue\nc,x,red\n",
  "bare.txt": "a|x|red\nb|x|blue\n",
  "bids.csv": Buffer.from("who;what;bid\nRené;x;yes\nRené;y;no\nBen;y;maybe\nBen;x;ok\n", "latin1"),
  "grid.csv": ",x,y\na,blue,red\nb,blue\n",
  "signs.mtx": "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 0\n2 1 -1\n",
  "links.json": JSON.stringify({
    nodes: [
      { id: "a", part: 0 },
      { id: "x", part: 1 },
    ],
    links: [{ source: "x", target: "a", color: "red" }],
  }),
};

const BIDS =
  "bids.csv --format edge-list --encoding windows-1252 --delimiter semicolon --header --left who " +
  "--right 2 --color bid --red yes --blue maybe --blue ok --skip no";

/** They run in this order, in one folder that also holds the release's saved files. */
export const COMMANDS = [
  "--version",
  "solve ring.csv -k 2 --json --output result.json --report result.html --seed 1 --time-limit 600",
  "solve ring.csv -k 3 --method auto --cover perfect --output pairs.csv",
  "solve ring.csv -k 2 --exact --json",
  "solve ring.csv -k 2 --time-limit 0 --json",
  "solve ring.csv -k 3 --method approx --forced-edges 2 --json",
  "solve ring.csv -k 2 --method ilp --json",
  "solve ring.csv -k 2 --method two-sided --json",
  "solve ring.csv -k 3 --method almost-perfect --json",
  "solve ring.csv -k many",
  `solve ${BIDS} -k 1 --cover smaller-side --json`,
  "solve bare.txt --no-header --delimiter bar -k 1 --cover maximum --json",
  "solve grid.csv --format grid --pad-rows -k 1 --json",
  "solve signs.mtx --format matrix-market --keep-zeros -k 2 --json",
  "solve links.json --format json --side part -k 1 --json",
  `counts ${BIDS} --cover perfect --seed 1 --time-limit 600 --json --report counts.html`,
  "verify ring.csv result.json --header --json",
  "verify shifts.csv result.json --json",
  "audit case.json --time-limit 600 --json --report audit.html",
];
