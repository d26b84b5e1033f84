/** The worker's entry. It replies to each request once, and may tell of its progress before. */
import { ExactMatchingError } from "@exact-matching/engine";
import {
  type FromWorker,
  NOTHING_FOUND,
  type ReplyTo,
  type RequestOf,
  type Requests,
  type ToWorker,
} from "../protocol.ts";
import { answer } from "./answer.ts";
import { decode, glance, write } from "./files.ts";
import { overview } from "./overview.ts";
import { review } from "./review.ts";
import type { Following } from "./shown.ts";

const HANDLERS: {
  [Name in keyof Requests]: (
    request: RequestOf<Name>,
    following: Following,
  ) => Promise<ReplyTo<Name>>;
} = { glance, read: overview, review, answer, decode, write };

const running = new Map<number, AbortController>();

function post(message: FromWorker): void {
  self.postMessage(message);
}

self.onmessage = async ({ data }: MessageEvent<ToWorker>): Promise<void> => {
  const { id } = data;
  if ("stop" in data) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const tell = (progress: string): void => post({ id, progress });
    const reply = await HANDLERS[data.name](data.request as never, {
      signal: controller.signal,
      tell,
    });
    post({ id, reply });
  } catch (error) {
    const fault =
      error instanceof ExactMatchingError
        ? error.message
        : `The page could not finish this: ${error}`;
    post({ id, error: error === controller.signal.reason ? NOTHING_FOUND : fault });
  } finally {
    running.delete(id);
  }
};
