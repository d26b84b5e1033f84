import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Input, Source } from "../../protocol.ts";
import { focusStep, Step, Trouble } from "../text.tsx";
import type { Latest } from "../use-reply.ts";
import { Cards } from "./cards.tsx";
import { useDrop } from "./picker.tsx";
import { fromFile, fromPaste, withSources } from "./sources.ts";
import { Welcome } from "./welcome.tsx";

interface Props {
  readonly input?: Input;
  readonly read: Latest<"read">;
  /** Without an input, the page starts again. */
  onInput(input?: Input): void;
  onExample(): void;
}

export function DataStep({ input, read, onInput, onExample }: Props): VNode {
  const [unreadable, setUnreadable] = useState<string>();
  function change(changed: Input): void {
    focusStep("data");
    onInput(changed);
  }
  async function open(files: readonly File[], use: (sources: Source[]) => void): Promise<void> {
    try {
      use(await Promise.all(files.map(fromFile)));
      setUnreadable(undefined);
    } catch {
      setUnreadable("The browser could not open that. Choose a file, not a folder.");
    }
  }
  const add = (sources: readonly Source[]): void => change(withSources(input, sources));
  const picking = {
    onFiles: (files: readonly File[]) => open(files, add),
    onText: (text: string) => add([fromPaste(text)]),
  };
  const isExample = input?.pairs.origin === "example";
  /** The example's tables and rules are of no use for the user's own data. */
  function startWith(sources: readonly Source[]): void {
    onInput();
    change(withSources(undefined, sources));
  }
  const isOver = useDrop((files) => open(files, isExample ? startWith : add));

  return (
    <Step number={1} id="data" title="Your data">
      {input ? (
        <Cards
          input={input}
          read={read}
          onInput={onInput}
          onReplace={(files) =>
            open(files, isExample ? startWith : ([pairs]) => change({ ...input, pairs }))
          }
          {...picking}
        />
      ) : (
        <Welcome {...picking} onExample={onExample} />
      )}
      <Trouble text={unreadable} />
      {isOver && (
        <div class="veil">{input && !isExample ? "Drop it to add it" : "Drop it here"}</div>
      )}
    </Step>
  );
}
