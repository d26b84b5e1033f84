import { useEffect, useState } from "preact/hooks";
import type { ReplyTo, RequestOf, Requests } from "../../protocol.ts";
import { ask } from "./engine.ts";

export interface Latest<Name extends keyof Requests> {
  /** The reply may be to an earlier request, so that the page does not flicker. */
  readonly request?: RequestOf<Name>;
  readonly reply?: ReplyTo<Name>;
  readonly error?: string;
  readonly isCurrent: boolean;
}

/** Keeps a reply in step with its request, which is sent once it has been the same for `pause` ms. */
export function useReply<Name extends keyof Requests>(
  name: Name,
  request: RequestOf<Name> | undefined,
  pause: number,
): Latest<Name> {
  const key = JSON.stringify(request);
  const [latest, setLatest] = useState<Omit<Latest<Name>, "isCurrent"> & { key?: string }>({});
  useEffect(() => {
    if (request === undefined) return setLatest({});
    const wanted = new AbortController();
    const timer = setTimeout(async () => {
      const outcome = await ask(name, request, { signal: wanted.signal }).then(
        (reply) => ({ reply }),
        (error: Error) => ({ error: error.message }),
      );
      if (!wanted.signal.aborted) setLatest({ key, request, ...outcome });
    }, pause);
    return () => {
      wanted.abort();
      clearTimeout(timer);
    };
  }, [key]);
  return { ...latest, isCurrent: latest.key === key };
}
