/** On paper the page is its report. A report may be long, so it is laid out only for printing. */
import { useEffect } from "preact/hooks";

/** The report that a button asked for, where there is more than one. */
let wanted: string | undefined;

export function printReport(report: string): void {
  wanted = report;
  print();
}

export function usePaper(report: string | undefined, warning: string | undefined): void {
  useEffect(() => {
    if (report === undefined) return undefined;
    const paper = Object.assign(document.createElement("div"), { id: "paper" });
    function fill(): void {
      const whole = wanted ?? (report as string);
      paper.innerHTML = whole.slice(whole.indexOf("<body>"));
      if (warning)
        paper.prepend(
          Object.assign(document.createElement("p"), {
            className: "trouble",
            textContent: warning,
          }),
        );
      document.body.append(paper);
    }
    function clear(): void {
      wanted = undefined;
      paper.remove();
    }
    const listening = new AbortController();
    addEventListener("beforeprint", fill, listening);
    addEventListener("afterprint", clear, listening);
    return () => {
      listening.abort();
      clear();
    };
  }, [report, warning]);
}
