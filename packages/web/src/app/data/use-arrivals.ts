/** Whatever is dropped, chosen or pasted: a saved job, rules, or data that replaces or adds. */
import { useState } from "preact/hooks";
import { entriesOfFile } from "../../job/entries.ts";
import { type Data, type FileRef, filesOf, type Part, type Use } from "../../job/job.ts";
import { isJobFile, readJob } from "../../job/job-file.ts";
import {
  type Arrival,
  lacking,
  partName,
  type Replacement,
  replacements,
  withArrival,
  withFirstFiles,
  withReplaced,
} from "../../job/parts.ts";
import { counted } from "../kit/text.tsx";
import { exampleFiles } from "../work/embedded.ts";
import { ask } from "../work/engine.ts";
import { newStamp } from "../work/keeping.ts";
import type { Desk } from "../work/use-job.ts";

export interface Arrivals {
  /** The next file of which the user must say what it is. */
  readonly unplaced?: Arrival;
  readonly trouble?: string;
  open(files: readonly File[]): void;
  openJob(files: readonly File[]): void;
  openRules(files: readonly File[]): void;
  openInstead(part: Part, files: readonly File[]): void;
  paste(text: string): void;
  tryExample(): void;
  /** Without an answer, the file is dropped. */
  place(as?: Replacement | Use): void;
  dismiss(): void;
}

/** By its name, which a browser may have numbered: "rules (2).txt". */
const RULES_NAME = /^rules.*\.txt$/i;

/** `onArrived` is for moving the focus, since the control that had it may be gone. */
export function useArrivals({ job, change, hold }: Desk, onArrived: () => void): Arrivals {
  const [queue, setQueue] = useState<readonly Arrival[]>([]);
  const [trouble, setTrouble] = useState<string>();
  const { data } = job;
  const changeData = (next: (old: Data) => Data, said?: string): void =>
    change((old) => ({ ...old, data: next(old.data) }), said);

  /** The bytes are copied, since a browser cannot read a file again once it has been saved over. */
  async function arrivalOf(name: string, from: Blob, origin?: FileRef["origin"]): Promise<Arrival> {
    const content = new Blob([await from.arrayBuffer()]);
    const file = { name, stamp: newStamp(), origin };
    hold({ [file.stamp]: content });
    return { file, size: content.size, sheets: await ask("glance", { name, content }) };
  }

  async function attempt(what: string, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      setTrouble(`${what} was not opened: ${(error as Error).message}. Your work is as it was.`);
    }
  }

  function replace({ name, parts }: Replacement, arrival: Arrival): void {
    const { lost } = withReplaced(data, parts, arrival);
    const roles = lost.map(
      (part) => `The headings of ${partName(part)} have changed, so look at its columns’ roles.`,
    );
    if (roles.length > 0) setTrouble(roles.join(" "));
    const now = arrival.file.name === name ? "its new version" : arrival.file.name;
    changeData((old) => withReplaced(old, parts, arrival).data, `Replaced ${name} with ${now}.`);
  }

  function receive(arrivals: readonly Arrival[]): void {
    if (arrivals.length === 0) return;
    onArrived();
    if (data.parts.every(({ file }) => file.origin === "example")) {
      // The example's tables and rules are of no use for the user's own data.
      const kind = data.parts.length > 0 ? "pairs" : data.kind;
      change((old) => ({
        ...(data.parts.length === 0 && old),
        data: withFirstFiles({ kind, parts: [] }, arrivals),
      }));
      return;
    }
    let needed = lacking(data);
    for (const arrival of arrivals) {
      const { file } = arrival;
      const parts = data.parts.filter((part) => part.file.name === file.name);
      const use = needed;
      if (parts.length > 0) replace({ name: file.name, parts }, arrival);
      else if (use) {
        changeData((old) => withArrival(old, arrival, use));
        needed = undefined;
      } else setQueue((old) => [...old, arrival]);
    }
  }

  const loadJob = (file: File): Promise<void> =>
    attempt(file.name, async () => {
      const saved = await readJob(file);
      hold(saved.contents);
      onArrived();
      change(() => saved.job, `Opened ${file.name}.`);
    });

  const loadRules = (file: File): Promise<void> =>
    attempt(file.name, async () => {
      const rules = entriesOfFile(await ask("decode", file));
      const said = `Took ${counted(rules.length, "rule")} from ${file.name}.`;
      change((old) => ({ ...old, rules, quota: undefined }), said);
    });

  /** Each begins by taking the last trouble away. */
  function action<Given extends unknown[]>(
    step: (...given: Given) => Promise<void>,
  ): (...given: Given) => void {
    return (...given) => {
      setTrouble(undefined);
      attempt("That", () => step(...given));
    };
  }

  return {
    unplaced: queue[0],
    trouble,
    open: action(async (files) => {
      for (const file of files) if (await isJobFile(file)) return loadJob(file);
      const tables = files.filter(({ name }) => !RULES_NAME.test(name));
      receive(await Promise.all(tables.map((file) => arrivalOf(file.name, file))));
      for (const file of files) if (!tables.includes(file)) await loadRules(file);
    }),
    openJob: action(([file]) => loadJob(file)),
    openRules: action(([file]) => loadRules(file)),
    openInstead: action(async (part, [file]) => {
      const arrival = await arrivalOf(file.name, file);
      const namesakes = data.parts.filter((own) => own.file.name === file.name);
      const target = replacements(data, arrival).find(({ parts }) => parts.includes(part));
      if (part.file.origin === "example" || namesakes.includes(part)) receive([arrival]);
      else if (target) replace(target, arrival);
    }),
    paste: action(async (text) => {
      const numbers = filesOf(data).map(({ name }) => Number(/^pasted-(\d+)/.exec(name)?.[1] ?? 0));
      const name = `pasted-${Math.max(0, ...numbers) + 1}.txt`;
      receive([await arrivalOf(name, new Blob([text]), "paste")]);
    }),
    tryExample: action(async () => {
      const files = await exampleFiles();
      const rules = entriesOfFile(files.pop()?.text ?? "");
      const arrivals = await Promise.all(
        files.map(({ name, text }) => arrivalOf(name, new Blob([text]), "example")),
      );
      onArrived();
      change(() => ({ data: withFirstFiles({ kind: "choices", parts: [] }, arrivals), rules }));
    }),
    place(as) {
      const [arrival] = queue;
      setQueue(queue.slice(1));
      if (typeof as === "object") replace(as, arrival);
      else if (as)
        changeData((old) => withArrival(old, arrival, as), `Added ${arrival.file.name}.`);
    },
    dismiss: () => setTrouble(undefined),
  };
}
