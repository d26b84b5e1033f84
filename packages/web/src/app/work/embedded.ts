/** What the page carries besides its script. */
import { unpack } from "../../unpack.ts";

export function packed(id: "worker" | "highs" | "example"): string {
  return document.getElementById(id)?.textContent ?? "";
}

/** The pairs, the tables and last the rules. */
export async function exampleFiles(): Promise<{ name: string; text: string }[]> {
  return JSON.parse(new TextDecoder().decode(await unpack(packed("example"))));
}
