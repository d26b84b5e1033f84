import { expect, it } from "vitest";
import { errorCaveat, listed, name, shortened, typeset } from "./text.ts";

it("keeps both ends of a long name, and never half of a character", () => {
  for (const start of ["", "a"]) {
    const short = shortened(`${start}${"😀".repeat(500)}end${start}`);
    expect(short).toMatch(/^a?(😀)+…(😀)+enda?$/u);
    expect(short.length).toBeLessThanOrEqual(160);
  }
});

it("shows that a name is blank", () => {
  expect(String(name(" "))).toContain("(blank)");
});

it("says how many items a list leaves out", () => {
  expect(String(listed([1, 2, 3], 3, String))).toBe("1, 2 and 3");
  expect(String(listed([1, 2, 3, 4], 2, String))).toBe("1, 2 and 2 more");
});

it("sets the paper's notation, but leaves names as they are", () => {
  expect(String(typeset('C_e meets "G_M" and M^e on C+.'))).toBe(
    "C<sub>e</sub> meets <bdi>&#34;G_M&#34;</bdi> and M<sup>e</sup> on C<sup>+</sup>.",
  );
});

it("rounds a chance of error up", () => {
  expect(String(errorCaveat(1.5 * 2 ** -42))).toContain("2<sup>−41</sup>");
});
