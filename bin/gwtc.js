#!/usr/bin/env node
import "./tune-engine.js";
import { main } from "../dist/cli.js";

await main(process.argv.slice(2));
