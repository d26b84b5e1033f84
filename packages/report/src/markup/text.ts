/** Names, lists and sentences as a page shows them. */
import type { BySide, Color, Edge } from "@exact-matching/core";
import { type Content, type Html, html } from "./html.ts";

const LONGEST_NAME = 160;
const MOST_LABELS = 50_000;

/** For a tooltip. A long name loses its middle, since names that share a start tend to differ at the end. */
export function shortened(text: string): string {
  if (text.length <= LONGEST_NAME) return text;
  const start = text.slice(0, LONGEST_NAME - 40).replace(/\p{Surrogate}$/u, "");
  return `${start}…${text.slice(-39).replace(/^\p{Surrogate}/u, "")}`;
}

/** A user's text, isolated so that a right-to-left name cannot reorder the words around it. */
export function name(text: string): Html {
  if (text.trim() === "") return html`<i class="quiet">(blank)</i>`;
  return html`<bdi>${text}</bdi>`;
}

/** A sentence from another package, with the names that it quotes isolated. */
export function sentence(text: string): Html {
  return quoting(capitalized(text) + (text.endsWith(".") ? "" : "."));
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A sentence with the paper's C_e, G_M, M^e and C+ set as the paper does, but not within names. */
export function typeset(text: string): Html {
  const [before, quoted = "", after = ""] = text.split(/(".*")/s);
  return html`${notation(before)}${quoting(quoted)}${notation(after)}`;
}

/** Words from another package, with the names that they quote isolated. */
export function quoting(text: string): Html {
  const pieces = text.split(/("[^"]*")/);
  return html`${pieces.map((piece, at) => (at % 2 ? html`<bdi>${piece}</bdi>` : piece))}`;
}

function notation(text: string): Content {
  return text.split(/(?<=\b[A-Zw])([_^][A-Za-z]\b|\+)/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    return piece[0] === "_" ? html`<sub>${piece[1]}</sub>` : html`<sup>${piece.at(-1)}</sup>`;
  });
}

/** "a, b and c", or "a, b and 7 more" when there are more than `most`. */
export function listed<T>(items: readonly T[], most: number, show: (item: T) => Content): Html {
  const shown = items.slice(0, most).map(show);
  if (items.length > most) shown.push(`${items.length - most} more`);
  const last = shown.length - 1;
  return html`${shown.map((item, at) => [at > 0 && (at < last ? ", " : " and "), item])}`;
}

/** The order in which people look for names: "Project 9" before "Project 10", and "ben" before "Cy". */
export function byName(): (one: string, other: string) => number {
  return new Intl.Collator("en", { numeric: true }).compare;
}

export function inReadingOrder<Pair extends BySide<string>>(pairs: readonly Pair[]): Pair[] {
  const compare = byName();
  return pairs.toSorted(
    (one, other) => compare(one.left, other.left) || compare(one.right, other.right),
  );
}

export function names(texts: readonly string[], most: number): Html {
  return listed(texts, most, (text) => html`<span class="name">${name(text)}</span>`);
}

/** The same as a block of labels. Commas between long ones would stray onto lines of their own. */
export function labels(texts: readonly string[]): Html {
  const shown = texts
    .slice(0, MOST_LABELS)
    .map((text) => html`<span class="name">${name(text)}</span> `);
  return html`${shown}${texts.length > MOST_LABELS && `and ${texts.length - MOST_LABELS} more`}`;
}

export function edgeName({ left, right }: Edge): Html {
  return html`<span class="name">${name(left)} – ${name(right)}</span>`;
}

/** The colour as a word, after its shape: a diamond for red and a disc for blue. */
export function colorName(color: Color, label: string = color): Html {
  return html`<span class="color ${color}">${label}</span>`;
}

/** The chance of a false gap, rounded up to a power of two. */
export function errorCaveat(errorBound: number): Html {
  const bits = Math.floor(-Math.log2(Math.max(errorBound, Number.MIN_VALUE)));
  return html`Some gaps rest on a random determinant, which errs with a chance of at most 2<sup>−${bits}</sup>.`;
}
