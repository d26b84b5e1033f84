import { expect, it } from "vitest";
import { optionsOfRoles, withRole } from "./roles.ts";

it.each([
  ["left right about", 2, { role: "left" }, { left: "2", right: "1" }],
  ["left right about", 3, { role: "left" }, { left: "3", right: "2" }],
  ["left about right", 2, { role: "left", reach: "also" }, { left: "1,2", right: "3" }],
  [
    "left option option option",
    3,
    { role: "choice", reach: "onwards" },
    { left: "1", choices: "3,4" },
  ],
  [
    "choice choice left about",
    2,
    { role: "choice", reach: "onwards" },
    { left: "3", choices: "2,4" },
  ],
  ["left choice choice", 2, { role: "about" }, { left: "1", choices: "3" }],
  ["left choice choice", 3, { role: "right" }, { left: "1", right: "3" }],
])("changes %s at column %i to %j", (before, column, change, options) => {
  const roles = before.split(" ").map((role, at) => ({ column: at + 1, heading: "", role }));
  expect(optionsOfRoles(withRole(roles, column, change))).toEqual(options);
});
