import { expect, it } from "vitest";
import { UsageError } from "../exit/usage-error.ts";
import { seconds, wholeNumber } from "./values.ts";

it.each(["", " 3", "-1", "1.5", "0x10", "1e3", "Infinity", "3x", "9007199254740992"])(
  "%j is refused as a whole number",
  (text) => expect(() => wholeNumber("-k")(text)).toThrow(UsageError),
);

it.each(["", "-1", "NaN", "5s", "1,5", "."])("%j is refused as a time", (text) => {
  expect(() => seconds("--time-limit")(text)).toThrow(UsageError);
});

it("reads plain numbers", () => {
  expect(["0", "007", "9007199254740991"].map(wholeNumber("-k"))).toEqual([0, 7, 2 ** 53 - 1]);
  expect(["0", "2.5", ".5", "1e-3"].map(seconds("--time-limit"))).toEqual([0, 2.5, 0.5, 0.001]);
  expect(() => wholeNumber("--forced-edges", 1)("0")).toThrow("1 or more");
});
