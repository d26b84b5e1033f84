/**
 * Injected into every file of the command's bundle, where it leaves no code. esbuild makes a chunk
 * for each set of lazy imports that share a module, and Node takes about a millisecond to open each.
 * What this file imports is shared by all of them, so it is one chunk in place of twenty.
 */
import "@exact-matching/core/internal/conclusion";
import "@exact-matching/core/internal/count-set";
import "@exact-matching/core/internal/graph";
import "@exact-matching/core/internal/pool";
import "@exact-matching/core/internal/problem";
import "@exact-matching/core/internal/question";
import "@exact-matching/core/internal/task";
import "../src/commands/solve.ts";
import "../src/terminal/failure.ts";
