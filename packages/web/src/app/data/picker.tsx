/** A place to drop, choose or paste data. */
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Button, FileButton } from "../kit/controls.tsx";

interface Props {
  /** The words on the button for a file. */
  readonly choose: string;
  readonly isPrimary?: boolean;
  onFiles(files: readonly File[]): void;
  onText(text: string): void;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

export function Picker({ choose, isPrimary, onFiles, onText, children }: Props): VNode {
  const [pasted, setPasted] = useState<string>();
  const box = useRef<HTMLTextAreaElement>(null);
  const isPasting = pasted !== undefined;
  useEffect(() => {
    if (isPasting) box.current?.focus();
  }, [isPasting]);
  function use(text: string): void {
    setPasted(undefined);
    onText(text);
  }
  return (
    <>
      <div class="actions">
        <FileButton multiple class={isPrimary ? "primary" : undefined} onFiles={onFiles}>
          {choose}
        </FileButton>
        <Button pressed={isPasting} onClick={() => setPasted(isPasting ? undefined : "")}>
          Paste cells
        </Button>
        {children}
      </div>
      {isPasting && (
        <div class="paste">
          <label class="field">
            <span>
              Copy the cells in your spreadsheet, with their headings, and paste them here
            </span>
            <textarea
              ref={box}
              rows={6}
              wrap="off"
              spellcheck={false}
              value={pasted}
              onInput={(event) => setPasted(event.currentTarget.value)}
            />
          </label>
          <div class="actions">
            <Button class="primary" onClick={pasted.trim() !== "" && (() => use(pasted))}>
              Use these cells
            </Button>
          </div>
        </div>
      )}
    </>
  );
}

/**
 * Takes files that are dropped anywhere, since the browser would otherwise leave the page to show
 * one that missed. Says whether some are being dragged over it.
 */
export function useDrop(onFiles: (files: readonly File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function follow(event: DragEvent): void {
      const { type, dataTransfer, relatedTarget } = event;
      if (!dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(type === "dragover" || (type === "dragleave" && relatedTarget !== null));
      if (type === "drop" && dataTransfer.files.length > 0) onFiles([...dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [onFiles]);
  return isOver;
}
