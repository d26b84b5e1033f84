/** A job with its files, as one file. docs/page.md gives the format. */
import { formatPredicate, type Predicate } from "@exact-matching/engine/internal/language";
import { fromBase64 } from "../unpack.ts";
import { type Statement, textOf } from "./entries.ts";
import { ASKS, type Contents, filesOf, type Job, KINDS, USES } from "./job.ts";

const FORMAT = "exact-matching job";
export const VERSION = 1;

/** Bytes at a time. A multiple of 3, so that the pieces of base 64 can be joined. */
const PIECE = 3 * 4096;

export async function writeJob(job: Job, contents: Contents): Promise<Blob> {
  const files: Record<string, string> = {};
  for (const { stamp } of filesOf(job.data)) {
    const bytes = new Uint8Array(await contents[stamp].arrayBuffer());
    files[stamp] = "";
    for (let at = 0; at < bytes.length; at += PIECE) {
      files[stamp] += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE)));
    }
  }
  const text = JSON.stringify({ format: FORMAT, version: VERSION, job, files }, null, 1);
  return new Blob([text], { type: "application/json" });
}

export async function isJobFile(file: Blob): Promise<boolean> {
  return (await file.slice(0, 100).text()).includes(`"${FORMAT}"`);
}

/** Throws unless the file is whole. */
export async function readJob(file: Blob): Promise<{ job: Job; contents: Contents }> {
  if (!(await isJobFile(file))) throw new Error("it is not a job that this page has saved");
  const text = await file.text();
  let isLater = false;
  try {
    const { version, job, files } = JSON.parse(text);
    isLater = version > VERSION;
    if (version === VERSION && isJob(job)) {
      const read = filesOf(job.data).map(({ stamp }) => [
        stamp,
        new Blob([fromBase64(files[stamp])]),
      ]);
      return { job, contents: Object.fromEntries(read) };
    }
  } catch {
    // Whatever is wrong with it, the user can do only one thing.
  }
  throw new Error(isLater ? "it was saved by a later version of this page" : "it is damaged");
}

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const number: Check = (value) => Number.isFinite(value);
const truth: Check = (value) => typeof value === "boolean";
const condition: Check = (value) => text(formatPredicate(value as Predicate));

function oneOf(words: readonly unknown[]): Check {
  return (value) => words.includes(value);
}

function maybe(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function list(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function record(fields: Readonly<Record<string, Check>>): Check {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([field, check]) => check(Reflect.get(value, field)));
}

/** The formatters throw on a malformed rule, and the readers check their own options. */
const isJob = record({
  data: record({
    kind: oneOf(KINDS),
    parts: list(
      record({
        id: number,
        file: record({ name: text, stamp: text }),
        use: oneOf(USES),
        reading: record({ sheet: maybe(text) }),
        roles: maybe(list(record({ column: number, heading: text, role: text }))),
        on: maybe(record({ its: text, known: text })),
        as: maybe(text),
      }),
    ),
    called: maybe(record({ left: maybe(text), right: maybe(text) })),
    pool: maybe(truth),
    split: maybe(condition),
  }),
  rules: maybe(
    list(
      record({ id: number, rule: (rule) => text(textOf(rule as Statement)), note: maybe(text) }),
    ),
  ),
  quota: maybe(record({ where: condition, ask: oneOf(ASKS), k: number, maximum: truth })),
  empty: maybe(number),
}) as (value: unknown) => value is Job;
