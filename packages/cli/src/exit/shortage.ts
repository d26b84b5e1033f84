/** Failures that lie with the machine or the installation, and are no fault of ours. */

/** What Node, V8, Emscripten and GLPK say when an allocation fails. */
const NO_MEMORY =
  /out of memory|allocation failed|no memory available|cannot enlarge memory|\bOOM\b|bad_alloc/i;
/** These two are installed beside the command, never inside it. */
const NOT_FOUND = /Cannot find (?:package|module) '(?:.*[\\/])?(glpk\.js|highs)\b/;

/** One line on what is lacking, if `error` or one of its causes shows that something is. */
export function shortageBehind(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const library = NOT_FOUND.exec(error.message)?.[1];
  if (library) return `${library} is needed for this, but is not installed: npm install ${library}`;
  if (NO_MEMORY.test(error.message)) return "out of memory";
  return shortageBehind(error.cause);
}
