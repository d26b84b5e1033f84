/** What to call the names of a side: "projects", where the user's heading allows it. */
import type { Side } from "@exact-matching/core";
import type { Allocation } from "./allocation.ts";

export interface Noun {
  readonly one: string;
  readonly many: string;
  /** Whether it only says where the names stand, for want of a word. */
  readonly isVague?: boolean;
}

/** "Student name" and "project_id" are about students and projects. */
const ABOUT = /^(?:your )?([a-z]{3,})(?:[ _-](?:name|id|code|title|number|no\.?))?$/;
const SAYS_NOTHING =
  /^(?:left|right|source|target|from|src|dst|row|rownames|col|column|names?|code|email|mail|who|what|full|first|last|user|your|treated|staff)$/;
const IRREGULAR = new Map([
  ["person", "people"],
  ["people", "people"],
  ["child", "children"],
  ["children", "children"],
  ["man", "men"],
  ["woman", "women"],
]);

/** `chooser` is the side that ranked the other, if one did. */
export function nounOf({ problem, sides }: Allocation, side: Side, chooser?: Side): Noun {
  if (problem.pool) return { one: "name", many: "names", isVague: true };
  const heading = sides?.[side] || side;
  const word = ABOUT.exec(heading.toLowerCase())?.[1];
  if (word && !SAYS_NOTHING.test(word) && sides?.left !== sides?.right) {
    const isPlural = /[^su]s$/.test(word);
    const many = word.replace(/([^aeiou])y$/, "$1ie").replace(/(s|x|ch|sh)$/, "$1e");
    return {
      one: isPlural ? word.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "") : word,
      many: isPlural ? word : (IRREGULAR.get(word) ?? `${many}s`),
    };
  }
  if (chooser === side) return { one: "person", many: "people" };
  if (chooser) return { one: "option", many: "options" };
  const isBare = heading === side || sides?.left === sides?.right;
  const where = isBare ? `on the ${side}` : `under "${heading}"`;
  return { one: `name ${where}`, many: `names ${where}`, isVague: true };
}
