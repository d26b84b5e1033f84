/** Loaded before the command, to write its peak memory to file descriptor 3 when it ends. */
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { peakBytes } from "../gauges.ts";

if (isMainThread) process.on("exit", () => writeSync(3, String(peakBytes())));
