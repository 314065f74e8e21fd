// A compile is over before V8's inlining pays: it spends more on recompiling the tree walkers than they gain.
import { createRequire } from "node:module";

const { setFlagsFromString } = createRequire(import.meta.url)("node:v8");
setFlagsFromString("--no-turbo-inlining");
// The same holds for these, which only make more code to optimize.
setFlagsFromString("--no-turbo-inline-array-builtins");
setFlagsFromString("--no-turbo-loop-peeling");
// Each stage keeps other objects, so V8's guesses about what will live long are wrong, and cost it its optimized code.
setFlagsFromString("--no-allocation-site-pretenuring");
// With much memory, V8 lets the heap grow to four times what is alive before it collects.
setFlagsFromString("--heap-growing-percent=50");
