/** Seeded generation and mutation of skeletons. */
import { type Random, shuffle } from "@exact-matching/core/internal/task";
import { MOST_LINKS } from "./ratio.ts";
import type { Link, Skeleton } from "./skeleton.ts";

export const MOST_WORTH = 30;
const MOST_SIZE = 8;

/** Two or three random perfect matchings, with about half their links worth nothing. */
export function randomSkeleton(random: Random): Skeleton {
  const size = 3 + random(4);
  const links = Array.from({ length: 2 + random(2) }).flatMap(() =>
    shuffle([...Array(size).keys()], random).map((right, left) => ({
      left,
      right,
      worth: random(2) * random(MOST_WORTH + 1),
    })),
  );
  return { size, links };
}

/** A neighbour of the skeleton, or the skeleton itself if the one drawn would be too large. */
export function mutate(skeleton: Skeleton, random: Random): Skeleton {
  const { size, links } = skeleton;
  const pick = (): Link => links[random(links.length)];
  const link = pick();
  const others = links.filter((other) => other !== link);
  const near = (worth: number): number => Math.min(Math.max(worth + random(5) - 2, 0), MOST_WORTH);
  // Ties between matchings are what makes a graph hard, so new worths often copy old ones.
  const worth = [0, pick().worth, near(link.worth), random(MOST_WORTH + 1)][random(4)];
  const fresh = { left: random(size), right: random(size), worth };
  const shifted = near(link.worth);

  const mutations: (() => Skeleton)[] = [
    () => ({ size, links: [...others, { ...link, worth }] }),
    () => ({ size, links: [...others, { ...link, worth: shifted }] }),
    () => ({
      size,
      links: links.map((each) => (each.worth === link.worth ? { ...each, worth: shifted } : each)),
    }),
    () => ({ size, links: [...links, fresh] }),
    () => ({ size, links: others }),
    () => ({ size, links: [...others, { ...link, right: fresh.right }] }),
    () => ({
      size: size + 1,
      links: [
        ...others,
        { ...link, right: size },
        { left: size, right: size, worth: 0 },
        { left: size, right: link.right, worth: 0 },
      ],
    }),
    () => withoutPair(skeleton, link),
  ];
  const next = mutations[random(mutations.length)]();
  return next.size <= MOST_SIZE && next.links.length <= MOST_LINKS ? next : skeleton;
}

/** The skeleton without the two ends of a link. */
export function withoutPair({ size, links }: Skeleton, gone: Link): Skeleton {
  const kept = links.filter(({ left, right }) => left !== gone.left && right !== gone.right);
  return {
    size: size - 1,
    links: kept.map(({ left, right, worth }) => ({
      left: left > gone.left ? left - 1 : left,
      right: right > gone.right ? right - 1 : right,
      worth,
    })),
  };
}
