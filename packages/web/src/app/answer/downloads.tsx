/** An answer's files. They belong to the run that gave it, whatever has been changed since. */
import type { Table } from "@exact-matching/core";
import { createContext, type VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { rulesFileOf } from "../../job/entries.ts";
import { type Contents, filesOf } from "../../job/job.ts";
import { RESULT_FILE, RULES_FILE } from "../../protocol.ts";
import { Button, download } from "../kit/controls.tsx";
import { Name, Trouble } from "../kit/text.tsx";
import { ask } from "../work/engine.ts";
import type { Answered } from "../work/use-solver.ts";
import { printReport } from "./paper.ts";

export const FileContents = createContext<Contents>({});

export function Handouts({ answered: { answer } }: { answered: Answered }): VNode | null {
  const [{ isBusy, error }, setState] = useState<{ isBusy?: boolean; error?: string }>({});
  const { sheets, units, curve, report } = answer;
  if (!sheets) return null;
  function writer(
    name: string,
    tables: readonly Table[],
    format: "xlsx" | "csv",
  ): (() => void) | false {
    async function write(): Promise<void> {
      setState({ isBusy: true });
      try {
        download(`${name}.${format}`, await ask("write", { sheets: tables, format }));
        setState({});
      } catch (fault) {
        setState({ error: (fault as Error).message });
      }
    }
    return !isBusy && write;
  }
  const name = curve ? "trade-off" : "assignment";
  return (
    <>
      <div class="actions">
        <Button class="primary" onClick={writer(name, sheets, "xlsx")}>
          Download for Excel
        </Button>
        <Button onClick={() => printReport(report)}>Print the report</Button>
        <Button onClick={writer(name, sheets.slice(0, 1), "csv")}>Download as CSV</Button>
        {units && (
          <Button onClick={writer("units", [units], "csv")}>Download a row for each unit</Button>
        )}
        <span class="quiet" role="status">
          {isBusy && "Writing the file…"}
        </span>
      </div>
      <Trouble text={error} />
    </>
  );
}

export function Records({ answered: { asked, answer } }: { answered: Answered }): VNode {
  const { data, question } = asked;
  const { report, result, commands, curve } = answer;
  const contents = useContext(FileContents);
  const text = (name: string, content: string, type: string): void =>
    download(name, new Blob([content], { type }));
  return (
    <section class="records">
      <h2>{curve ? "The whole curve, for" : "For"} your records</h2>
      <div class="actions">
        <Button onClick={() => text("report.html", report, "text/html")}>
          Download the report
        </Button>
        {"rules" in question && (
          <Button
            onClick={() =>
              text(RULES_FILE, rulesFileOf(commands.repeat, question.rules), "text/plain")
            }
          >
            Download the rules
          </Button>
        )}
        <Button onClick={() => download(RESULT_FILE, result)}>
          Download the result{commands.verify && " with its proof"}
        </Button>
      </div>
      <details class="aside">
        <summary>Repeat this in a terminal</summary>
        <p>With the files in one folder, this command repeats the run:</p>
        <pre class="command">{commands.repeat}</pre>
        {commands.verify && (
          <>
            <p>This one checks the downloaded result against the data, without solving:</p>
            <pre class="command">{commands.verify}</pre>
          </>
        )}
        <div class="actions">
          {filesOf(data).map(({ name, stamp }) => (
            <Button onClick={stamp in contents && (() => download(name, contents[stamp]))}>
              Download <Name text={name} />
            </Button>
          ))}
        </div>
      </details>
    </section>
  );
}
