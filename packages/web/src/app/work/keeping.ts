/** The work, kept in the browser's own database so that it outlasts a reload. */
import type { History } from "../../job/history.ts";
import { type Contents, filesOf } from "../../job/job.ts";
import { VERSION } from "../../job/job-file.ts";
import type { Answered } from "./use-solver.ts";

export interface Work {
  readonly history: History;
  readonly contents: Contents;
  readonly answered?: Answered;
}

const DATABASE = `exact-matching ${VERSION}`;
const STORE = "work";

/** What this tab last read or wrote. If the store has another, so has another tab. */
let revision: string | undefined;
let keptAnswer: Answered | undefined;
let opened: Promise<IDBDatabase> | undefined;

export function newStamp(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function done<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}

async function transact<Value>(use: (store: IDBObjectStore) => Promise<Value>): Promise<Value> {
  opened ??= done(
    Object.assign(indexedDB.open(DATABASE), {
      onupgradeneeded(this: IDBOpenDBRequest): void {
        this.result.createObjectStore(STORE);
      },
    }),
  );
  const transaction = (await opened).transaction(STORE, "readwrite");
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = (): void => reject(transaction.error);
  });
  const [value] = await Promise.all([use(transaction.objectStore(STORE)), committed]);
  return value;
}

function stampsOf({ jobs }: History): Set<string> {
  return new Set(jobs.flatMap(({ data }) => filesOf(data).map(({ stamp }) => stamp)));
}

export async function recall(): Promise<Work | undefined> {
  const kept = await transact(async (store) => {
    const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    return new Map(keys.map((key, at) => [key, values[at]]));
  });
  revision = kept.get("revision");
  keptAnswer = kept.get("answer");
  const history: History | undefined = kept.get("history");
  if (!history) return undefined;
  // A stored blob goes with its record, and the work must outlast "Forget it".
  const copy = async (stamp: string): Promise<[string, Blob]> => [
    stamp,
    new Blob([await kept.get(`file ${stamp}`).arrayBuffer()]),
  ];
  const contents = Object.fromEntries(await Promise.all([...stampsOf(history)].map(copy)));
  return { history, contents, answered: keptAnswer };
}

/** False if another tab has kept or forgotten its work since, unless this one is to `prevail`. */
export function keep({ history, contents, answered }: Work, prevail: boolean): Promise<boolean> {
  return transact(async (store) => {
    const [found, keys] = await Promise.all([
      done(store.get("revision")),
      done(store.getAllKeys()),
    ]);
    if (found !== revision && !prevail) return false;
    const stamps = stampsOf(history);
    for (const key of keys.map(String)) {
      if (key.startsWith("file ") && !stamps.delete(key.slice("file ".length))) store.delete(key);
    }
    for (const stamp of stamps) store.put(contents[stamp], `file ${stamp}`);
    if (prevail || answered !== keptAnswer) store.put(answered, "answer");
    store.put(history, "history");
    [revision, keptAnswer] = [newStamp(), answered];
    store.put(revision, "revision");
    return true;
  });
}

export async function forget(): Promise<void> {
  await transact((store) => done(store.clear()));
}
