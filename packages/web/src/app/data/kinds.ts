/** The jobs that the page starts from, each with the files that it needs. */
import type { Kind } from "../../job/job.ts";

interface KindWords {
  readonly title: string;
  readonly also: string;
  /** What to drop. */
  readonly needs: string;
  readonly samples: readonly (readonly [caption: string, ...rows: string[]])[];
}

export const KIND_WORDS: Readonly<Record<Kind, KindWords>> = {
  choices: {
    title: "Students to projects",
    also: "or pupils to workshops: people have made choices",
    needs: "the choices, and a table of places if you have one",
    samples: [
      ["A form’s answers", "name,1st choice,2nd choice", "Ana,Bees,Reefs", "Ben,Reefs,Ice"],
      ["The places", "project,places,supervisor", "Bees,2,Okafor", "Reefs,1,Lind"],
    ],
  },
  lists: {
    title: "Mentees to mentors",
    also: "or children to schools: there are two lists",
    needs: "both lists",
    samples: [
      ["One list", "mentee,office,interests", "Ana,North,Law", "Ben,East,Data; Sales"],
      ["The other", "mentor,skills,places", "Cy,Data; Law,2", "Di,Sales,1"],
    ],
  },
  pairUp: {
    title: "Pair people up",
    also: "for coffee, rooms or a round of chess",
    needs: "the list of people, and earlier pairs if there are any",
    samples: [
      ["The people", "name,team,years", "Ana,Sales,3", "Ben,Data,11"],
      ["Who has met", "one,other", "Ana,Cy", "Ben,Di"],
    ],
  },
  samples: {
    title: "Treated to controls",
    also: "matched samples for a study",
    needs: "the table of all units",
    samples: [["A row for each unit", "id,treated,age,income", "u1,1,37,9930", "u2,0,22,3595"]],
  },
  gifts: {
    title: "Givers to receivers",
    also: "a gift exchange or peer review: everyone is both",
    needs: "the list of people, and earlier pairs if there are any",
    samples: [
      ["The people", "name,household", "Ana,Lee", "Ben,Okafor"],
      ["Last time", "giver,receiver", "Ana,Cy", "Ben,Di"],
    ],
  },
  pairs: {
    title: "Anything else",
    also: "reviewers, shifts, tasks: a table says who could go with what",
    needs: "a spreadsheet that says who could go with what",
    samples: [
      ["A row for each possible pair", "nurse,shift,cost", "Ana,Early,1", "Ana,Night,4"],
      ["A grid of scores or costs", ",Bees,Reefs,Ice", "Ana,9,7,", "Ben,,8,4"],
      ["Who can do when", "name,Monday,Tuesday", "Ana,yes,no", "Ben,no,yes"],
    ],
  },
};
