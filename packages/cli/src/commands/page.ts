import { page } from "@exact-matching/web";
import { EXIT } from "../exit/codes.ts";
import { checkDestination, writeAtomically } from "../files/destination.ts";
import { print } from "../terminal/print.ts";

export async function pageCommand(file: string): Promise<number> {
  const destination = checkDestination("page", file);
  if (destination) await writeAtomically(destination, [page()]);
  await print([`Wrote ${file}. Open it in a browser; it needs no network, and sends nothing.`]);
  return EXIT.yes;
}
