#!/usr/bin/env node
import { complain } from "./console.ts";
import { languageOf, run } from "./run.ts";

const words = process.argv.slice(2);

// Node's own status for a crash is 1, which here means that a check fails.
process.on("uncaughtException", (error) => process.exit(complain(error, languageOf(words))));
process.exitCode = await run(words);
