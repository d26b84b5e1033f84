import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Input, Source } from "../../protocol.ts";
import { isRulesFile, rulesIn } from "../rules/saved-rules.ts";
import { focusStep, Step, Trouble } from "../text.tsx";
import type { Latest } from "../use-reply.ts";
import { Cards } from "./cards.tsx";
import { useDrop } from "./picker.tsx";
import { fromFile, fromPaste, withPairs, withSources } from "./sources.ts";
import { Welcome } from "./welcome.tsx";

interface Props {
  readonly input?: Input;
  readonly read: Latest<"read">;
  /** Without an input, the page starts again. */
  onInput(input?: Input): void;
  onRules(rules: readonly string[]): void;
  onExample(): void;
}

export function DataStep({ input, read, onInput, onRules, onExample }: Props): VNode {
  const [unreadable, setUnreadable] = useState<string>();

  function add(sources: readonly Source[]): void {
    focusStep("data");
    onInput(withSources(input, sources));
  }

  function replace(sources: readonly Source[]): void {
    focusStep("data");
    if (input && input.pairs.origin !== "example") {
      onInput(withPairs(input, sources));
      return;
    }
    // The example's tables and rules are of no use for the user's own data.
    if (input) onInput();
    onInput(withSources(undefined, sources));
  }

  async function open(files: readonly File[], use: (sources: Source[]) => void): Promise<void> {
    try {
      const sources = await Promise.all(files.filter((file) => !isRulesFile(file)).map(fromFile));
      if (sources.length > 0) use(sources);
      for (const file of files.filter(isRulesFile)) onRules(await rulesIn(file));
      setUnreadable(undefined);
    } catch (error) {
      setUnreadable(`That could not be opened: ${(error as Error).message}`);
    }
  }

  const picking = {
    onFiles: (files: readonly File[]) => open(files, add),
    onText: (text: string) => add([fromPaste(text)]),
  };
  const isAdding = input && input.pairs.origin !== "example" && !read.reply?.pairs.error;
  const isOver = useDrop((files) => open(files, isAdding ? add : replace));

  return (
    <Step number={1} id="data" title="Your data">
      {input ? (
        <Cards
          input={input}
          read={read}
          onInput={onInput}
          onReplace={(files) => open(files, replace)}
          {...picking}
        />
      ) : (
        <Welcome {...picking} onExample={onExample} />
      )}
      <Trouble text={unreadable} />
      {isOver && <div class="veil">{isAdding ? "Drop it to add it" : "Drop it here"}</div>}
    </Step>
  );
}
