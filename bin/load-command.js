// Loads the bundled command line, with the bytecode that the build made if that was for this very engine.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// Importing a built-in module would load all its lazy parts.
const { readFileSync, writeFileSync } = require("node:fs");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const BUNDLE = require.resolve("../dist/cli.cjs");
const BYTECODE = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.bin`;

function compile(cachedData) {
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, "utf8")}\n})`;
  return new Script(source, { filename: BUNDLE, cachedData });
}

export function loadCommand() {
  let cachedData;
  try {
    cachedData = readFileSync(BYTECODE);
  } catch {
    // The package was built with another Node.
  }
  const module = { exports: {} };
  compile(cachedData).runInThisContext()(module, createRequire(BUNDLE), BUNDLE);
  return module.exports;
}

/** V8 refuses bytecode that was stored under other flags, so the flag is set back first. */
export function writeBytecode() {
  setFlagsFromString("--no-lazy");
  const script = compile();
  setFlagsFromString("--lazy");
  writeFileSync(BYTECODE, script.createCachedData());
}
