// Loads the bundled command line, with the bytecode that the build made if that was for this very engine.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// Importing a built-in module would load all its lazy parts.
const { readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const BUNDLE = require.resolve("../dist/cli.cjs");
const BYTECODE = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.bin`;

function compile(cachedData) {
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, "utf8")}\n})`;
  return new Script(source, { filename: BUNDLE, cachedData });
}

function exportsOf(script) {
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE);
  return module.exports;
}

export function loadCommand() {
  let cachedData;
  try {
    cachedData = readFileSync(BYTECODE);
  } catch {
    // The package was built with another Node.
  }
  return exportsOf(compile(cachedData));
}

/** Stores the functions that the command `words` runs. Loading all of them would cost more than compiling the rest on use. */
export async function writeBytecode(words) {
  const script = compile();
  await exportsOf(script).main(words);
  writeFileSync(BYTECODE, script.createCachedData());
}
