// Users' text, made safe for messages.
export { counted, printable, quote, quoteAll } from "../text.ts";
