/** Compiles once, in a process of its own and so from cold, and prints what it measured as JSON. */
import "../bin/tune-engine.js";
import { compile } from "../dist/index.js";

const { ok, messages, permutations, timings } = await compile(JSON.parse(process.argv[2]));
if (!ok) throw new Error(JSON.stringify(messages));
const measured = { timings, total: performance.now(), kilobytes: process.resourceUsage().maxRSS };
console.log(JSON.stringify({ ...measured, script: permutations[0].script }));
