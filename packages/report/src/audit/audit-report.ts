/** The page for an audit of the paper's proof on one tuple (G, k, M*, M). */
import type { Audit } from "@exact-matching/certificate";
import { ArgumentError, edgeAt, type Graph, redCount, type Tuple } from "@exact-matching/core";
import { checkPerfect } from "@exact-matching/core/internal/graph";
import { counted, quote } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "../markup/html.ts";
import { type Badge, checkRequest, columns, note, page, section } from "../markup/page.ts";
import { colorName, edgeName, name, typeset } from "../markup/text.ts";
import { circle } from "./circle.ts";
import { stepsSection, sumSection } from "./construction.ts";
import { cyclesOf, markingOf } from "./marking.ts";

export interface AuditReportOptions {
  readonly tuple: Tuple;
  /** What `audit(tuple)` returned. */
  readonly audit: Audit;
  /** What to call the case, such as its file's name. */
  readonly title?: string;
}

const CALL = "auditReport";
const MOST_EDGES = 400;

const CONDITIONS: readonly Content[] = [
  "Every edge is in a perfect matching, and one has exactly k red edges.",
  "M* has exactly k red edges.",
  "M has fewer than k/3 red edges.",
  html`Every positive cycle of G<sub>M</sub> has more than 2k/3 positive edges.`,
  html`For each red edge e of M* outside M, M<sup>e</sup> has fewer than k/3 red edges.`,
];

const OUTCOMES: Readonly<Record<Audit["outcome"]["kind"], Badge>> = {
  "target-set": { text: "target set", tone: "good" },
  "missed-cycle": { text: "missed cycle", tone: "warning" },
  "missed-edge": { text: "missed edge", tone: "warning" },
  stopped: { text: "stopped", tone: "plain" },
};

/** An audit as one self-contained HTML page. */
export function auditReport(options: AuditReportOptions): string {
  checkRequest(CALL, options);
  const { tuple, audit, title = "Audit" } = options;
  checkPerfect(CALL, tuple?.graph, tuple?.matching);
  if (audit?.version !== 1 || !audit.outcome) {
    throw new ArgumentError(`${CALL}: expected what audit() returns, not ${quote(audit)}`);
  }
  if (audit.k !== tuple.k || audit.red !== redCount(tuple.graph, tuple.matching)) {
    throw new ArgumentError(`${CALL}: the audit belongs to another tuple`);
  }
  return page({
    title,
    badges: [OUTCOMES[audit.outcome.kind]],
    headline: headline(tuple.graph, audit),
    lead: typeset(audit.explanation),
    sections: [
      conditions(audit),
      columns(picture(tuple, audit), [stepsSection(tuple, audit), sumSection(tuple, audit)]),
      cycles(tuple, audit),
    ],
  });
}

function headline(graph: Graph, { outcome, targetSet }: Audit): Content {
  switch (outcome.kind) {
    case "target-set":
      return `M is good enough: the proof ends with a target set of ${counted(targetSet?.length ?? 0, "cycle")}.`;
    case "missed-cycle":
      return `The solver missed a cycle that gains ${counted(outcome.weight, "red edge")}.`;
    case "missed-edge":
      return html`The solver missed the edge ${edgeName(edgeAt(graph, outcome.edge))}, which leads to ${counted(outcome.red, "red edge")}.`;
    case "stopped":
      return "The proof stops on this tuple, which is not a failing case.";
  }
}

function conditions({ k, red, optimumRed, witnesses, undecidedConditions }: Audit): Html {
  const items = CONDITIONS.map((condition, at) => {
    const witness = witnesses.find(({ condition }) => condition === at + 1);
    const undecided = undecidedConditions.some((condition) => condition === at + 1);
    const verdict = witness ? "fails" : undecided ? "undecided" : "holds";
    return html`<li><span class="badge${witness && " warning"}">${verdict}</span>
      <div>${at + 1}. ${condition}${witness && note(typeset(witness.explanation))}</div></li>`;
  });
  return section("conditions", "The five conditions of a critical tuple", [
    note(
      `Here k = ${k}, M has ${red} red and M* has ${optimumRed}. By Lemma 9, at least one condition always fails.`,
    ),
    html`<ol class="conditions">${items}</ol>`,
  ]);
}

function picture(tuple: Tuple, audit: Audit): Html {
  const { cPlus } = audit.construction;
  const heading = "The cycle C⁺ and its jumps";
  if (!cPlus) return section("circle", heading, html`<p>This tuple has no C⁺ to draw.</p>`);
  const marking = markingOf(tuple, audit, cPlus);
  return section("circle", heading, [
    circle(tuple, cPlus, marking),
    marking.apart && note("The highlighted cycle shares no edge with C⁺."),
    marking.omitted > 0 && note(`The picture leaves out ${counted(marking.omitted, "jump")}.`),
  ]);
}

/** The highlighted cycles by name, as far as a page can hold them. */
function cycles({ graph, matching }: Tuple, audit: Audit): Html | false {
  const all = cyclesOf(audit);
  const tables: Html[] = [];
  let room = MOST_EDGES;
  for (const [at, cycle] of all.entries()) {
    if (room <= 0) break;
    const rows = cycle.slice(0, room).map((edge) => {
      const { left, right, color } = edgeAt(graph, edge);
      return html`<tr><td>${name(left)}</td><td>${name(right)}</td><td>${matching[graph.left[edge]] === edge ? "yes" : "no"}</td><td>${colorName(color)}</td></tr>`;
    });
    room -= rows.length;
    const which = audit.outcome.kind === "target-set" ? `The cycle of Q${at + 1}` : "The cycle";
    tables.push(html`<details><summary>${which}: ${cycle.length} edges</summary><table class="pairs">
      <thead><tr><th>Left</th><th>Right</th><th class="brief">In M</th><th>Colour</th></tr></thead>
      <tbody>${rows}</tbody></table></details>`);
  }
  const omitted = all.reduce((sum, cycle) => sum + cycle.length, 0) - MOST_EDGES;
  return (
    all.length > 0 &&
    section("cycles", "Edge by edge", [
      tables,
      omitted > 0 &&
        note(
          html`This page leaves out the last ${counted(omitted, "edge")}; <code>exmatch audit --json</code> lists them all.`,
        ),
    ])
  );
}
