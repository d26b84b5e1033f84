/** An answer's files. They belong to the run that gave it, whatever has been changed since. */
import type { Table } from "@exact-matching/core";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Answer, Run } from "../../protocol.ts";
import { Button } from "../controls.tsx";
import { ask } from "../engine.ts";
import { Name, Trouble } from "../text.tsx";
import { commandOf, RESULT_FILE, RULES_FILE, rulesFileOf, verifyCommandOf } from "./command.ts";

/** Some browsers read the file only after the user has chosen a folder. */
const KEEP_MILLISECONDS = 600_000;

function save(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

export function RowDownloads({ rows, what }: { rows: Table; what: "pairs" | "points" }): VNode {
  const [{ isBusy, error }, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  async function download(format: "xlsx" | "csv"): Promise<void> {
    setState({ isBusy: true });
    try {
      const name = what === "pairs" ? "assignment" : "trade-off";
      save(`${name}.${format}`, await ask("write", { rows, format }));
      setState({});
    } catch (fault) {
      setState({ error: (fault as Error).message });
    }
  }
  return (
    <>
      <div class="actions">
        <Button class="primary" onClick={!isBusy && (() => download("xlsx"))}>
          Download the {what} for Excel
        </Button>
        <Button onClick={!isBusy && (() => download("csv"))}>Download as CSV</Button>
        <span class="quiet" role="status">
          {isBusy && "Writing the file…"}
        </span>
      </div>
      <Trouble text={error} />
    </>
  );
}

export function Records({ run, files }: { run: Run; files: NonNullable<Answer["files"]> }): VNode {
  const { input, question } = run;
  const verifyCommand = verifyCommandOf(run);
  const unsaved = [input.pairs, ...input.tables].filter(({ origin }) => origin !== "file");
  return (
    <section class="records">
      <h2>{question.command === "tradeoff" ? "The whole curve, for" : "For"} your records</h2>
      <div class="actions">
        <Button onClick={() => save("report.html", files.report)}>Download the report</Button>
        {"rules" in question && (
          <Button
            onClick={() =>
              save(RULES_FILE, new Blob([rulesFileOf(run, question.rules)], { type: "text/plain" }))
            }
          >
            Download the rules
          </Button>
        )}
        <Button onClick={() => save(RESULT_FILE, files.result)}>
          Download the result{verifyCommand && " with its proof"}
        </Button>
      </div>
      <details class="aside">
        <summary>Repeat this in a terminal</summary>
        <p>With the files in one folder, this command repeats the run:</p>
        <pre class="command">{commandOf(run)}</pre>
        {verifyCommand && (
          <>
            <p>This one checks the downloaded result against the data, without solving:</p>
            <pre class="command">{verifyCommand}</pre>
          </>
        )}
        <div class="actions">
          {unsaved.map(({ name, bytes }) => (
            <Button onClick={() => save(name, bytes)}>
              Download <Name text={name} />
            </Button>
          ))}
        </div>
      </details>
    </section>
  );
}
