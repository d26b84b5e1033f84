/** What a reader asks first: who got what they wanted, who did not, and who has nothing. */
import { type Finding, findingsOf, ordinal } from "../handouts/findings.ts";
import type { Choices, People } from "../handouts/people.ts";
import { type Content, type Html, html } from "../markup/html.ts";
import { section } from "../markup/page.ts";
import { capitalized, labels, listed, name, quoting } from "../markup/text.ts";
import { type Bar, bars } from "./histogram.ts";

/** So many names still fit the opening sentences. A section has them all. */
const MOST_IN_THE_LEAD = 8;
const MOST_RANKS = 10;

export function peopleParts(people: People): {
  lead: Content;
  sections: Content;
  leftOut: Content;
} {
  const findings = findingsOf(people);
  const about = (...topics: Finding["about"][]): Finding[] =>
    findings.filter((finding) => topics.includes(finding.about));
  const isBrief = ({ names = [] }: Finding): boolean => names.length <= MOST_IN_THE_LEAD;
  const brief = (finding: Finding): Html =>
    html`${quoting(finding.text)}${finding.names && isBrief(finding) && [": ", listed(finding.names, MOST_IN_THE_LEAD, name)]}. `;
  const outcome = about("Worst off", "Preference", "Loads", "Draw");
  const absent = about("Left out", "Unused").filter(({ names }) => names);
  return {
    lead: [
      about("Choices", "Left out", "Ties").map(brief),
      about("Ties").length === 0 && "No lottery was drawn.",
    ],
    sections:
      (people.choices || outcome.length > 0) &&
      section("people", "How it came out", [
        people.choices && choicesChart(people, people.choices),
        outcome.map(inFull),
      ]),
    leftOut: absent.length > 0 && section("left-out", "Left out", absent.map(inFull)),
  };
}

function inFull({ text, names: all }: Finding): Html {
  return html`<p class="names">${quoting(text)}${all ? [": ", labels(all)] : "."}</p>`;
}

function choicesChart({ sides }: People, { side, got }: Choices): Html {
  const [{ noun, leftOut }] = sides.filter((outcome) => outcome.side === side);
  const having = (test: (rank: number | null) => boolean): number =>
    new Set(got.filter(({ rank }) => test(rank)).flatMap(({ names }) => names)).size;
  const last = Math.min(MOST_RANKS, got.findLast(({ rank }) => rank !== null)?.rank ?? 1);
  const ranks = Array.from(
    { length: last },
    (_, at): Bar => [`${ordinal(at + 1)} choice`, having((rank) => rank === at + 1)],
  );
  const others: Bar[] = [
    ["a later choice", having((rank) => rank !== null && rank > last)],
    ["none of their choices", having((rank) => rank === null)],
    ["left out", leftOut.length],
  ];
  return html`<div class="choices">${bars(false, ["Outcome", quoting(capitalized(noun.many))], [...ranks, ...others.filter(([, count]) => count > 0)])}</div>`;
}
