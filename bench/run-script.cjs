/** `node run-script.cjs <host> <script> [argument]` runs a compiler's output, with the little of a page that it needs. */
const { readFileSync } = require("node:fs");

const [host, script, ...args] = process.argv.slice(2);
process.argv.splice(1, 3, script);
if (host === "teavm") require(script).main(args);
else if (host === "gwt") {
  const app = { __sendStats() {}, __moduleName: "app", __moduleBase: "", __softPermutationId: 0 };
  Object.assign(globalThis, { window: globalThis, parent: globalThis, document: {}, app, args });
  new Function(readFileSync(script, "utf8"))();
} else require(script);
