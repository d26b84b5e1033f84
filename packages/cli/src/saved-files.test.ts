// Saved files keep opening. Each release adds a folder to saved/, and none is ever edited.
import { readdirSync, readFileSync } from "node:fs";
import { audit, verify } from "@exact-matching/certificate";
import { readCase, readGraph, readResult } from "@exact-matching/io";
import { describe, expect, it } from "vitest";

const saved = new URL("../saved/", import.meta.url);
const STATUSES = ["optimal", "approximate", "infeasible", "unknown", "two-sided", "almost-perfect"];
const WORDS = `at-least at-most congruence all blocks fold cases window algebraic theorem-1 hall
  vertexCover witnesses nearest`.split(/\s+/);

const versions = readdirSync(saved).filter((folder) => /^\d/.test(folder));

describe.each(versions)("files saved by version %s", (version) => {
  const read = (file) => readFileSync(new URL(`${version}/${file}`, saved));
  // GRAPH.STATUS.json is a result for GRAPH.csv.
  const results = readdirSync(new URL(version, saved))
    .map((file) => file.split("."))
    .filter((parts) => parts.length === 3);

  it("include a result of each status", () => {
    expect(new Set(results.map(([, status]) => status))).toEqual(new Set(STATUSES));
  });

  it("use every rule, guarantee and part of a certificate", () => {
    const text = results.map((parts) => read(parts.join("."))).join();
    expect(WORDS.filter((word) => !text.includes(`"${word}"`))).toEqual([]);
  });

  it.each(results)("%s, %s, is still accepted", (name, status) => {
    const result = readResult(read(`${name}.${status}.json`));
    expect(result.status).toBe(status);
    expect(verify(readGraph(read(`${name}.csv`)).graph, result)).toMatchObject({ accepted: true });
  });

  it("the case is still audited", () => {
    expect(audit(readCase(read("case.json"))).failingConditions).toEqual([4, 5]);
  });
});
