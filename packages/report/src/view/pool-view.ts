import { ArgumentError, type Pool, type PoolCertificate } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import type { Content } from "../markup/html.ts";
import { html } from "../markup/html.ts";
import { poolSection } from "../pool/arcs.ts";
import { isWitnessOf, tutteInBrief, tutteInFull } from "../pool/tutte.ts";
import { proofInBrief } from "./proof.ts";
import type { View } from "./view.ts";

export function poolView(pool: Pool): View {
  const { vertexCount } = pool;
  return {
    headings: ["Name", "Partner"],
    mostPairs: ({ tutte }: PoolCertificate = {}) =>
      (vertexCount - (tutte ? tutte.groups.length - tutte.barrier.length : 0)) >> 1,
    noun: (cover) => (cover === "maximum" ? "maximum matching" : "perfect matching"),
    picture: (pairs, remark) => poolSection(pool, { pairs }, remark),
    obstacle(call, { tutte }) {
      if (!tutte) return undefined;
      if (!isWitnessOf(pool, tutte)) {
        throw new ArgumentError(`${call}: the Tutte witness is not one of this pool`);
      }
      return {
        brief: tutteInBrief(pool, tutte),
        full: tutteInFull(tutte),
        picture: poolSection(pool, { tutte }),
      };
    },
    evidence({ tutte, counts }: PoolCertificate, aboutCounts): Content {
      const free = tutte ? tutte.groups.length - tutte.barrier.length : 0;
      return [
        free > 0 &&
          html`<p>No matching has more pairs: groups of odd size with too few partners leave at least ${counted(free, "name")} out.</p>`,
        aboutCounts && counts && proofInBrief(counts.proof),
      ];
    },
  };
}
