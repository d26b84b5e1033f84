/** The sentences that results about a pool give to people. */
import { counted, quote, quoteAll } from "../text.ts";
import type { TutteWitness } from "./certificate.ts";

const GROUPS_SHOWN = 6;
const NAMES_SHOWN = 5;

/** Why a pool of `vertexCount` names has no perfect matching. */
export function explainTutte(vertexCount: number, witness: TutteWitness): string {
  const free = witness.groups.length - witness.barrier.length;
  const odd = vertexCount % 2 === 1 ? `the number of names, ${vertexCount}, is odd` : "";
  const cause = [odd, shortage(vertexCount, witness)].filter(Boolean).join(", and ");
  const most = counted((vertexCount - free) / 2, "pair");
  return `There is no perfect matching: ${cause}. At most ${most} can be made, which leaves out ${counted(free, "name")}.`;
}

function shortage(vertexCount: number, { barrier, groups }: TutteWitness): string {
  const members = groups.flat();
  if (groups.length === 1 && members.length === vertexCount) {
    return `one of ${quoteAll(members)} must stay out`;
  }
  const whom =
    barrier.length > 0 &&
    `only ${counted(barrier.length, "partner")} between them: ${quoteAll(barrier)}`;
  if (members.length === groups.length) {
    const who =
      members.length === 1
        ? `${quote(members[0])} has`
        : `the ${members.length} names ${quoteAll(members)} have`;
    return `${who} ${whom || "no partner"}`;
  }
  // The smallest groups are the likeliest to be mistakes, and the quickest to mend.
  const shown = groups
    .toSorted((one, other) => one.length - other.length)
    .slice(0, GROUPS_SHOWN)
    .map((group) => `(${quoteAll(group, NAMES_SHOWN)})`);
  const more = groups.length > shown.length ? ` and ${groups.length - shown.length} more` : "";
  const who =
    groups.length === 1
      ? `the group ${shown[0]} has an odd size, so it needs a partner from outside, but has`
      : `each of the ${groups.length} groups ${shown.join(", ")}${more} has an odd size, so it needs a partner from outside, but they have`;
  return `${who} ${whom || "none"}`;
}
