import { page } from "@exact-matching/web";
import { expect, it } from "vitest";
import { workspace } from "../command.fixture.ts";

it("writes the page, and only to a name that a browser opens", () => {
  const { exmatch, read } = workspace();
  expect(exmatch("page out.html")).toMatchObject({ status: 0, stderr: "" });
  expect(read("out.html") === page()).toBe(true);
  const { status, stderr } = exmatch("page shifts.csv");
  expect([status, stderr.includes("ends in .html")]).toEqual([2, true]);
});
