/** A Tutte witness in words. */
import type { Pool, TutteWitness } from "@exact-matching/core";
import { counted } from "@exact-matching/core/internal/text";
import { type Html, html } from "../markup/html.ts";
import { names } from "../markup/text.ts";

const MOST_GROUPS = 40;
const MOST_NAMES = 200;
const MOST_IN_GROUP = 20;

export function tutteInBrief({ vertexCount }: Pool, { groups, barrier }: TutteWitness): string {
  const odd = vertexCount % 2 === 1 ? `The number of names, ${vertexCount}, is odd. ` : "";
  return `${odd}Every matching leaves out at least ${counted(groups.length - barrier.length, "name")}.`;
}

export function tutteInFull({ groups, barrier }: TutteWitness): Html {
  const shown = groups.toSorted((one, other) => one.length - other.length).slice(0, MOST_GROUPS);
  return html`<p>A group of odd size cannot pair up within itself, so one of its members needs a partner from outside. The groups below have too few such partners. This is a <em>Tutte witness</em>.</p>
    <dl class="hall">
    <dt class="violator">${counted(groups.length, "group")} of odd size</dt>
    ${shown.map((group) => html`<dd>${names(group, MOST_IN_GROUP)}</dd>`)}
    ${groups.length > shown.length && html`<dd>and ${groups.length - shown.length} more</dd>`}
    <dt class="partner">${barrier.length === 0 ? "No partner" : counted(barrier.length, "partner")} outside</dt>
    <dd>${names(barrier, MOST_NAMES)}</dd>
    </dl>
    <p class="for-command">To match as many pairs as possible instead, use <code>--cover maximum</code>.</p>`;
}

/** Whether the witness shows of this pool what it says. Counts carry one that nobody has checked. */
export function isWitnessOf(pool: Pool, { groups, barrier }: TutteWitness): boolean {
  const BARRIER = -1;
  const place = new Map(barrier.map((name) => [name, BARRIER]));
  for (const [at, group] of groups.entries()) for (const name of group) place.set(name, at);
  const places = pool.names.map((name) => place.get(name));
  const listed = groups.reduce((sum, group) => sum + group.length, barrier.length);
  return (
    groups.length > barrier.length &&
    groups.every((group) => group.length % 2 === 1) &&
    places.filter((at) => at !== undefined).length === listed &&
    pool.left.every((left, edge) => {
      const [one, other] = [places[left], places[pool.right[edge]]];
      return one === other || one === BARRIER || other === BARRIER;
    })
  );
}
