import { verify } from "@exact-matching/certificate";
import { readGraph } from "@exact-matching/io";
import { expect, it, onTestFinished, vi } from "vitest";
import { csv, dominoes, workspace } from "../command.fixture.ts";
import { interruptible } from "./interrupt.ts";

// GLPK cannot prove that the number of red dominoes is even, so only Ctrl-C ends it.
const board = csv(dominoes(16));

/** Poses as a terminal, and presses Ctrl-C once, when the progress line first matches. */
function pressCtrlC(pattern, press = 'process.kill(process.pid, "SIGINT")') {
  return `
    import { isMainThread } from "node:worker_threads";
    let presses = 0;
    if (isMainThread) Object.assign(process.stderr, {
      isTTY: true,
      write(text) {
        if (${pattern}.test(text) && presses++ === 0) ${press};
      },
    });
    process.env.TERM = "xterm";
  `;
}

/** On this clock every step of the solver is long work. */
const SLOW_MACHINE = "let time = 0; performance.now = () => (time += 100);";

it("Ctrl-C ends the search with the best matching so far, and saves it", () => {
  const { exmatch, read } = workspace({ "board.csv": board });
  const preload = pressCtrlC(/best \d/) + SLOW_MACHINE;
  const { status } = exmatch("solve board.csv -k 63 --output result.json", { preload });
  const result = JSON.parse(read("result.json"));
  expect(result.stopped).toBe("aborted");
  expect(result.matching).toHaveLength(128);
  expect(status).toBe({ approximate: 0, unknown: 3 }[result.status]);
  expect(verify(readGraph(board).graph, result).accepted).toBe(true);
});

it("Ctrl-C ends GLPK", () => {
  const preload = pressCtrlC(/branch and bound/);
  const { status, stdout } = workspace().exmatch("solve - -k 63 --method ilp --json", {
    input: board,
    preload,
  });
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({ status: "unknown", stopped: "aborted" });
});

it("a second Ctrl-C ends the process, but npm's echo of the first does not", async () => {
  const clock = vi.spyOn(performance, "now");
  const exit = vi.spyOn(process, "exit").mockImplementation(() => {});
  const on = vi.spyOn(process, "on").mockImplementation(() => process);
  onTestFinished(() => vi.restoreAllMocks());
  await interruptible(async (signal) => {
    const [, interrupt] = on.mock.calls.find(([name]) => name === "SIGINT");
    for (const time of [1000, 1010]) {
      clock.mockReturnValue(time);
      interrupt();
    }
    expect([signal.aborted, exit.mock.calls]).toEqual([true, []]);
    clock.mockReturnValue(3000);
    interrupt();
    expect(exit.mock.calls).toEqual([[130]]);
  });
});

it("Ctrl-C ends a check without a verdict", () => {
  const { exmatch } = workspace({ "board.csv": board });
  exmatch("solve board.csv -k 63 --output result.json");
  // This check is over before a real signal could arrive.
  const preload =
    pressCtrlC(/checking/, 'process.emit("SIGINT")') + SLOW_MACHINE.replace("100", "400");
  const { status, stdout } = exmatch("verify board.csv result.json --json", { preload });
  expect([status, JSON.parse(stdout)]).toEqual([3, { accepted: null, stopped: "aborted" }]);
});

it("Ctrl-C ends assign with the best pairs so far, and still checks them for the report", () => {
  // Thirty jobs for five agents, of whom the quick ones are dear.
  const jobs = Array.from({ length: 150 }, (_, pair) => {
    const hours = 1 + ((pair * pair * 37 + pair * 11) % 101);
    return `j${Math.floor(pair / 5)},a${pair % 5},${111 - hours + ((pair * 7) % 19)},${hours}\n`;
  });
  const { exmatch, read } = workspace({ "jobs.csv": `job,agent,cost,hours\n${jobs.join("")}` });
  const rules = '"each job: exactly 1" "each agent: total hours at most 240" "minimize total cost"';
  const preload = pressCtrlC(/best \d/, 'process.emit("SIGINT")') + SLOW_MACHINE;
  const { status } = exmatch(`assign jobs.csv ${rules} --output r.json --report r.html`, {
    preload,
  });
  const { stopped, pairs } = JSON.parse(read("r.json"));
  expect([status, stopped, pairs.length]).toEqual([3, "aborted", 30]);
  expect(read("r.html")).toMatch(/>verified</i);
});
