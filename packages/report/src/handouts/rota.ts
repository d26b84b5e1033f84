/** A rota as it hangs on the wall: a row for each person, and a column for each day. */
import type { Column, PairTable, Side } from "@exact-matching/core";
import { byName } from "../markup/text.ts";
import { type Allocation, labelOf, loadsOf, OTHER, pairAt, selectionOf } from "./allocation.ts";
import { cellsOf, detailsOf, namedTable, textColumn } from "./columns.ts";

const MOST_PAIRS = 200_000;
const MOST_DAYS = 400;
const MOST_CELLS = 1_000_000;

const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b/i;
const CALENDAR = /^\d{4}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d|\b\d\d?:\d\d/;
const DAY = /^(?:day|date|weekday)$/i;
const PERIOD = /^(?:shift|slot|session|period|week|time)$/i;
const DUTY = /^(?:shift|duty|task|role|post|station|room|kind)$/i;

/** Undefined unless some column tells the time, and somebody has more than one turn. */
export function rotaTable(allocation: Allocation): PairTable | undefined {
  const { problem, rowsOf, positionsOf } = allocation;
  if (problem.pool || problem.pairCount > MOST_PAIRS) return undefined;
  const selection = selectionOf(allocation);
  const isTimes = (side: Side): boolean =>
    DAY.test(labelOf(allocation, side)) ||
    PERIOD.test(labelOf(allocation, side)) ||
    problem[`${side}Names`].every((name) => WEEKDAY.test(name) || CALENDAR.test(name));
  const side = isTimes("left") && !isTimes("right") ? "right" : "left";
  // A form's timestamp looks like a time too, so other columns go by their headings alone.
  const dayAt = rowsOf ? detailsOf(rowsOf([])).findIndex(({ heading }) => DAY.test(heading)) : -1;
  if (
    (dayAt < 0 && !isTimes(OTHER[side])) ||
    loadsOf(problem, selection, side).every((load) => load <= 1)
  )
    return undefined;

  const pairs = Array.from(problem.left, (_, pair) => pairAt(problem, pair));
  const namesAt = (side: Side): Column =>
    textColumn(
      labelOf(allocation, side),
      pairs.map((pair) => pair[side]),
    );
  const ends = { left: namesAt("left"), right: namesAt("right") };
  const details = rowsOf ? detailsOf(rowsOf(pairs)) : [];
  const time = details[dayAt] ?? ends[OTHER[side]];

  const times = cellsOf(time);
  const days = inTimeOrder(times, () => positionsOf?.(pairs));
  const persons = problem[`${side}Names`].toSorted(byName());
  if (days.length > MOST_DAYS || days.length * persons.length > MOST_CELLS) return undefined;
  const duty =
    time === ends[OTHER[side]]
      ? details.find(({ heading }) => DUTY.test(heading))
      : ends[OTHER[side]];
  const duties = duty && cellsOf(duty);
  const turns = new Map(days.map((day) => [day, new Map<string, string[]>()]));
  for (const pair of selection) {
    const [ofDay, person] = [turns.get(times[pair]), pairs[pair][side]];
    ofDay?.set(person, [...(ofDay.get(person) ?? []), duties?.[pair] || "x"]);
  }
  const columns = Array.from(turns, ([day, ofDay]) =>
    textColumn(
      /^\d+$/.test(day) ? `${time.heading} ${day}` : day,
      persons.map((person) => ofDay.get(person)?.join(", ") ?? ""),
    ),
  );
  return namedTable("Rota", [textColumn(ends[side].heading, persons), ...columns], 0);
}

/** Numbers and ISO dates sort themselves, and so do the days of one week. Others keep the file's order. */
function inTimeOrder(times: readonly string[], positionsOf: () => number[] | undefined): string[] {
  const sorted = [...new Set(times)].sort(byName());
  if (sorted.every((time) => /^\d+$|^\d{4}-\d\d-\d\d/.test(time))) return sorted;
  const first = new Map<string, number>();
  positionsOf()?.forEach((position, pair) => {
    first.set(times[pair], Math.min(first.get(times[pair]) ?? position, position));
  });
  const isOneWeek = sorted.every((time) => WEEKDAY.test(time) && !/\d/.test(time));
  const weekday = (time: string): number =>
    isOneWeek ? WEEKDAYS.indexOf(time.slice(0, 3).toLowerCase()) : 0;
  return sorted.sort(
    (one, other) =>
      weekday(one) - weekday(other) || (first.get(one) ?? 0) - (first.get(other) ?? 0),
  );
}
