/** The page's end of the worker, which reads, solves and checks so that the page never freezes. */
import type { FromWorker, ReplyTo, RequestOf, Requests, ToWorker } from "../../protocol.ts";
import { unpack } from "../../unpack.ts";
import { packed } from "./embedded.ts";

interface Following {
  /** Asks for the best answer so far. The request still gets its reply. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: string) => void;
}

interface Pending extends Following {
  readonly message: ToWorker;
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

const pending = new Map<number, Pending>();
let lastId = 0;
let script: Promise<string> | undefined;
let worker: Promise<Worker> | undefined;

export function ask<Name extends keyof Requests>(
  name: Name,
  request: RequestOf<Name>,
  following: Following = {},
): Promise<ReplyTo<Name>> {
  const message = { id: ++lastId, name, request };
  following.signal?.addEventListener("abort", () => send({ id: message.id, stop: true }));
  return new Promise((resolve, reject) => {
    pending.set(message.id, { ...following, message, resolve, reject });
    send(message);
  });
}

/** Ends a solve that does not heed its signal. A new worker takes over the other requests. */
export function abandon(): void {
  discardWorker();
  for (const [id, { message, signal }] of pending) {
    if (signal?.aborted) receive({ id, error: "The run was ended before it had an answer." });
    else send(message);
  }
}

function send(message: ToWorker): void {
  worker ??= start();
  worker.then((started) => started.postMessage(message), failAll);
}

async function start(): Promise<Worker> {
  script ??= unpack(packed("worker")).then((code) =>
    URL.createObjectURL(new Blob([code], { type: "text/javascript" })),
  );
  const started = new Worker(await script);
  started.onmessage = ({ data }: MessageEvent<FromWorker>): void => receive(data);
  started.onerror = failAll;
  return started;
}

function receive(message: FromWorker): void {
  const request = pending.get(message.id);
  if ("progress" in message) {
    request?.onProgress?.(message.progress);
    return;
  }
  pending.delete(message.id);
  if ("error" in message) request?.reject(new Error(message.error));
  else request?.resolve(message.reply);
}

function failAll({ message }: { readonly message?: string }): void {
  discardWorker();
  const error = `This browser could not run the solver${message ? `: ${message}` : "."}`;
  for (const id of pending.keys()) receive({ id, error });
}

function discardWorker(): void {
  worker?.then(
    (started) => started.terminate(),
    () => {},
  );
  worker = undefined;
}
