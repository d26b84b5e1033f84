import { afterEach, expect, it, vi } from "vitest";
import { withProgress } from "./progress.ts";

afterEach(() => vi.unstubAllEnvs());

async function written(screen, ...times) {
  vi.stubEnv("TERM", "xterm");
  const writes = [];
  const work = async (onProgress) => {
    for (const seconds of times) onProgress?.({ phase: "search", seconds, red: 4, upperBound: 9 });
  };
  await withProgress(work, { ...screen, write: (text) => writes.push(text) });
  return writes;
}

it("redraws one line on a terminal, and erases it", async () => {
  expect(await written({ isTTY: true }, 1, 1.01, 2)).toEqual([
    "\r\x1b[K1.0 s: search, best 4, at most 9 (Ctrl-C stops)",
    "\r\x1b[K2.0 s: search, best 4, at most 9 (Ctrl-C stops)",
    "\r\x1b[K",
  ]);
});

it("keeps within the width", async () => {
  expect((await written({ isTTY: true, columns: 14 }, 1))[0]).toBe("\r\x1b[K1.0 s: search");
});

it("is silent in a pipe, and for quick work", async () => {
  expect(await written({}, 1, 2)).toEqual([]);
  expect(await written({ isTTY: true }, 0.1)).toEqual([]);
});

it("shows how far an assignment is from its bound", async () => {
  vi.stubEnv("TERM", "xterm");
  const write = vi.fn();
  const standing = { phase: "branching", seconds: 2, value: 241, bound: 237, gap: 1.6597 };
  await withProgress(async (onProgress) => onProgress(standing), { isTTY: true, write });
  expect(write.mock.calls[0][0]).toContain("branching, best 241, bound 237, gap 1.7%");
});
