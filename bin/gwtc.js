#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";

// Generated Java nests thousands of levels deep. Node's main thread has 8 MB, of which V8 uses one unless told.
setFlagsFromString("--stack-size=7000");
const { main } = await import("../dist/cli.js");
await main(process.argv.slice(2));
