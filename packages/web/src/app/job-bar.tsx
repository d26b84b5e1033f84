/** Where the work is: in this browser, and in a file on request. */
import type { VNode } from "preact";
import { NO_JOB } from "../job/job.ts";
import { writeJob } from "../job/job-file.ts";
import { Button, download, FileButton } from "./kit/controls.tsx";
import type { Desk } from "./work/use-job.ts";
import type { Keeping } from "./work/use-keeping.ts";

const KEPT = "Your work, with the names in it, is kept in this browser.";
const WORDS: Readonly<Record<Keeping["state"], string>> = {
  keeping: KEPT,
  kept: KEPT,
  forgotten: "This browser keeps nothing. Closing the page loses your work.",
  elsewhere: "This work is not being kept, because the page was used in another tab.",
  failed: "This browser cannot keep your work. Save the job before you close the page.",
};

interface Props {
  readonly desk: Desk;
  readonly keeping: Keeping;
  onOpen(files: readonly File[]): void;
}

export function JobBar({
  desk: { job, history, contents, change },
  keeping,
  onOpen,
}: Props): VNode {
  const { state } = keeping;
  const [first] = job.data.parts;
  const isKept = state === "keeping" || state === "kept";
  async function save(): Promise<void> {
    download(`${first.file.name.replace(/\.\w+$/, "")}.job.json`, await writeJob(job, contents));
  }
  return (
    <div class="apart job-bar" data-state={state}>
      <div class="actions">
        {first && <Button onClick={save}>Save the job</Button>}
        <FileButton class={first ? undefined : "link"} onFiles={onOpen}>
          Open a saved job
        </FileButton>
        {first && (
          <Button onClick={() => change(() => NO_JOB, "Started again. Undo brings it all back.")}>
            Start again
          </Button>
        )}
      </div>
      {history.jobs.some(({ data }) => data.parts.length > 0) && (
        <p class="note">
          <span role="status">{WORDS[state]}</span>
          <Button class="link" onClick={isKept ? keeping.forget : keeping.resume}>
            {isKept ? "Forget it" : "Keep it"}
          </Button>
        </p>
      )}
    </div>
  );
}
