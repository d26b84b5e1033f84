#!/usr/bin/env node
import { run } from "./run.ts";
import { reportFailure } from "./terminal/failure.ts";

// Node's own code for an uncaught error is 1, which here means "infeasible".
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
process.exitCode = await run(process.argv.slice(2));
