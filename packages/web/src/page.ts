import { PAGE } from "./page.generated.ts";

/** The interactive page, as one self-contained HTML document. It holds none of the user's data. */
export function page(): string {
  return PAGE;
}
