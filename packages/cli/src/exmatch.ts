#!/usr/bin/env node
import { reportFailure } from "./exit/failure.ts";
import { run } from "./run.ts";

// Node's own code for an uncaught error is 1, which here means "infeasible".
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
process.exitCode = await run(process.argv.slice(2));
