// Stryker compiles every mutant into the source, each behind a switch, and counts who passes it.
// Its own switches and counters slow the checker's arithmetic many times over, so these replace them.

export const switches = {
  /** The number of the mutant that the code acts as. */
  active: -1,
  /** How many more times it may act. */
  turns: 0,
  /** How often each mutant's place has been reached. */
  reached: new Uint32Array(2 ** 16),

  act() {
    if (--switches.turns < 0) throw new Error("endless loop");
    return true;
  },
};
globalThis.mutantSwitches = switches;

/** Instrumented source, with Stryker's calls replaced. */
export function rewire(source) {
  const count = (list) => list.match(/\d+/g).map((id) => `reached$[${id}]++`);
  const code = source
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(switches$$.active === $1 && switches$$.act())")
    .replace(/stryCov_\w+\(("[^)]+)\)/g, (_, list) => `void (${count(list)})`);
  return `const switches$ = globalThis.mutantSwitches, reached$ = switches$.reached;\n${code}`;
}

/** The counts by mutant since the last call. */
export function takeCounts() {
  const counts = {};
  switches.reached.forEach((count, id) => {
    if (count > 0) counts[id] = count;
  });
  switches.reached.fill(0);
  return counts;
}
