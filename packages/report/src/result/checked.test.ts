import { approximate } from "@exact-matching/approx";
import { counts, solve } from "@exact-matching/exact";
import { expect, it } from "vitest";
import { rings, textOf } from "../samples.fixture.ts";
import { resultReport, resultReportAsync } from "./result-report.ts";

const graph = rings(2, 3, 4);
const result = await solve(graph, 8);

it("shows nothing that the checker takes on trust", () => {
  const labels = { explanation: "Nine are possible.", method: "Oracle", stopped: "aborted" };
  expect(resultReport({ graph, result: { ...result, ...labels } })).toBe(
    resultReport({ graph, result }),
  );
});

it("leads with the nearest counts, which the checker has seen", async () => {
  const none = await solve(graph, 1, { exact: true });
  expect(textOf(resultReport({ graph, result: none }))).toContain(
    "The nearest possible counts are 0 and 2.",
  );
});

it("marks counts and a trace as not checked", async () => {
  const trace = [];
  const climbed = await approximate(graph, 8, { onStep: (step) => trace.push(step) });
  const marks = (options) => textOf(resultReport(options)).split("not checked").length - 1;
  expect(marks({ graph, result })).toBe(0);
  expect(marks({ graph, result, counts: await counts(graph) })).toBe(1);
  expect(marks({ graph, result: climbed, trace })).toBe(2);
});

it("makes the same page without blocking, and takes no verdict from its caller", async () => {
  expect(await resultReportAsync({ graph, result })).toBe(resultReport({ graph, result }));
  const forged = { graph, result: { ...result, k: 9 }, verdict: { accepted: true } };
  expect(textOf(await resultReportAsync(forged))).toContain("rejected");
});

it("shows nothing of a result whose check was stopped", async () => {
  const text = textOf(await resultReportAsync({ graph, result, signal: AbortSignal.abort() }));
  expect(text).toContain("The check was stopped");
  expect(text).not.toMatch(/verified|optimal|rejected|The pairs/);
});
