// A compile is over before V8's inlining pays: it spends more on recompiling the tree walkers than they gain.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--no-turbo-inlining");
