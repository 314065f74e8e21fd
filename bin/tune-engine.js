// A compile is over before V8's inlining pays: it spends more on recompiling the tree walkers than they gain.
import { createRequire } from "node:module";

const { setFlagsFromString } = createRequire(import.meta.url)("node:v8");
setFlagsFromString("--no-turbo-inlining");
// With much memory, V8 lets the heap grow to four times what is alive before it collects.
setFlagsFromString("--heap-growing-percent=50");
