/** A proof about red counts in words, rule by rule. Only proofs that `verify` accepted come here. */
import type { Labels, PoolProof, Proof } from "@exact-matching/core";
import type { BoundProof } from "@exact-matching/core/internal/conclusion";
import { counted } from "@exact-matching/core/internal/text";
import { type Content, type Html, html } from "../markup/html.ts";

/** Below this depth, and wherever a proof branches widely, its rules are only tallied. */
const DEEPEST = 4;
const WIDEST = 3;

type AnyProof = Proof | PoolProof;

const RULES: Readonly<Record<Exclude<AnyProof["rule"], "all">, readonly [string, string]>> = {
  "at-least": [
    "Lower bound",
    "Potentials on the vertices add up to a red count that no matching is below.",
  ],
  "at-most": [
    "Upper bound",
    "Potentials on the vertices add up to a red count that no matching is above.",
  ],
  congruence: ["Congruence", "Labels on the vertices fix the remainder of every red count."],
  blocks: ["Blocks", "The graph falls into parts whose red counts add up."],
  prune: ["Pruning", "Edges that no perfect matching can use are set aside."],
  components: ["Components", "The pool falls into separate parts, whose red counts add up."],
  bipartite: ["Two sides", "A part has two sides after all, and the rules for those apply."],
  fold: ["Folding", "Vertices with only two edges are folded into weights on the others."],
  cases: ["Cases", "Matchings with a certain edge and without it are treated apart."],
  window: ["Window", "Close to a bound, the edges that lead far from it are set aside."],
  algebraic: [
    "Determinant",
    "A random determinant has one term for each reachable count; the checker repeats the experiment.",
  ],
};

export function proofInWords(proof: Proof): Html {
  return html`<ul class="steps">${steps(proof, 0, "")}</ul>`;
}

/** Which rules a proof uses, and how often. */
export function proofInBrief(proof: AnyProof): Html {
  return html`<ul class="steps">${tally([proof])}</ul>`;
}

/** `here` is empty while the rules speak of the whole graph. */
function steps(proof: Proof, depth: number, here: string): Content {
  if (depth > DEEPEST) return tally([proof]);
  if (proof.rule === "all") {
    if (proof.of.length > 2 * WIDEST) return tally(proof.of);
    const [least, most] = (["at-least", "at-most"] as const).map((rule) =>
      proof.of.find((part): part is BoundProof => part.rule === rule),
    );
    const both = least && most && range(sum(least.potentials), sum(most.potentials), here);
    const told = both ? [least, most] : least && sum(least.potentials) === 0 ? [least] : [];
    const others = proof.of.filter((part) => !told.some((bound) => bound === part));
    return [both, others.map((part) => steps(part, depth + Number(part.rule === "all"), here))];
  }
  const step = (text: Content, inner?: Content): Html =>
    html`<li><b>${RULES[proof.rule][0]}.</b> ${text}${inner && html`<ul>${inner}</ul>`}</li>`;

  switch (proof.rule) {
    case "at-least":
    case "at-most": {
      const [bound, total] = [proof.rule.replace("-", " "), sum(proof.potentials)];
      return step(
        `Each vertex has a potential, and each edge counts for ${bound} the potentials of its two ends. They total ${total}, so every matching${here} has ${bound} ${total} red.`,
      );
    }
    case "congruence": {
      const { modulus } = proof;
      const remainder = ((sum(proof.residues) % modulus) + modulus) % modulus;
      const multiple = `${remainder > 0 ? `${remainder} more than ` : ""}a multiple of ${modulus}`;
      return step(
        `Each vertex has a label, and each edge counts for the labels of its two ends, give or take a multiple of ${modulus}. Adding up all labels shows that every red count${here} is ${modulus === 2 ? (remainder ? "odd" : "even") : multiple}.`,
      );
    }
    case "blocks": {
      const { parts } = proof;
      const count = proof.block.left.reduce((most, block) => Math.max(most, block + 1), 0);
      if (count === 1 && parts.length === 1) return steps(parts[0], depth + 1, here);
      const split =
        count > 1 &&
        `No matching can use an edge between the ${count} blocks${depth > 0 ? " that remain" : ""}, so their red counts add up. `;
      if (parts.length === 0) {
        return step([
          split,
          `${count > 1 ? "Each block" : "What remains"} is a single pair, whose edges list its counts.`,
        ]);
      }
      const singles = count > parts.length && "A block of one pair has the counts of its edges. ";
      return parts.length === 1
        ? step(
            [split, singles, "In the larger block:"],
            steps(parts[0], depth + 1, " of this block"),
          )
        : step(
            [split, singles, `The proofs for the ${parts.length} larger blocks use:`],
            tally(parts),
          );
    }
    case "fold": {
      let folded = 0;
      let rest: Proof = proof;
      for (; rest.rule === "fold"; rest = rest.rest) folded += rest.vertices.length;
      return [
        step(
          `${counted(folded, "vertex has", "vertices have")} just two edges and can be folded into weights on the others.`,
        ),
        steps(rest, depth + 1, here),
      ];
    }
    case "cases":
      return [
        step(
          "One edge is either used or not. If it is:",
          steps(proof.used, depth + 2, " in this case"),
        ),
        html`<li>If it is not:<ul>${steps(proof.unused, depth + 2, " in this case")}</ul></li>`,
      ];
    case "window": {
      const { rule, potentials } = proof.bound;
      const bound = sum(potentials);
      const far = bound + (rule === "at-least" ? proof.slack : -proof.slack);
      return step(
        `Potentials on the vertices show that every matching${here} has ${rule.replace("-", " ")} ${bound} red. Edges that no matching with ${rule === "at-least" ? "at most" : "at least"} ${far} red can use are set aside. Without them:`,
        steps(proof.rest, depth + 1, " that remains"),
      );
    }
    case "algebraic":
      return step(
        "Each edge gets a random number, times t to the power of its red count. The determinant then has a term for each count that a matching reaches, and the checker, with random numbers of its own, found no term that the proof omits.",
      );
  }
}

function range(least: number, most: number, here: string): Html {
  const counts = least === most ? `exactly ${least}` : `from ${least} to ${most}`;
  return html`<li><b>Bounds.</b> Potentials on the vertices bound each edge, so every matching${here} has ${counts} red.</li>`;
}

function tally(proofs: readonly AnyProof[]): Html {
  const uses = new Map<string, number>();
  const pending = [...proofs];
  for (const proof of pending) {
    uses.set(proof.rule, (uses.get(proof.rule) ?? 0) + 1);
    for (const part of partsOf(proof)) pending.push(part);
  }
  return html`${Object.entries(RULES).map(([rule, [title, meaning]]) => {
    const count = uses.get(rule);
    return (
      count &&
      html`<li><b>${title}</b>, ${count === 1 ? "once" : `${count} times`}. ${meaning}</li>`
    );
  })}`;
}

function partsOf(proof: AnyProof): readonly AnyProof[] {
  switch (proof.rule) {
    case "all":
      return proof.of;
    case "blocks":
    case "components":
      return proof.parts;
    case "prune":
    case "bipartite":
    case "fold":
    case "window":
      return [proof.rest];
    case "cases":
      return [proof.used, proof.unused];
    default:
      return [];
  }
}

function sum({ left, right }: Labels): number {
  return [left, right].flat().reduce((total, label) => total + label, 0);
}
