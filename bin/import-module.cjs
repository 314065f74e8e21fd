// Imports a user's generator. A script that is loaded with its bytecode has no `import()` of its own.
// Node keeps a module for ever by its URL, so each compile after the first asks under another.
const { register } = require("node:module");
const { pathToFileURL } = require("node:url");

const numbers = new WeakMap();
let count = 0;
const loadedBefore = new Set(Object.keys(require.cache));

function numberOf(compile) {
  if (!numbers.has(compile)) {
    if (count === 1) register("./fresh-imports.js", pathToFileURL(__filename));
    for (const path of Object.keys(require.cache))
      if (!loadedBefore.has(path) && !path.includes("node_modules")) delete require.cache[path];
    numbers.set(compile, count++);
  }
  return numbers.get(compile);
}

/** `compile` is any object that stands for one. The generators of a compile share the modules that they import. */
module.exports = (url, compile) => {
  const number = numberOf(compile);
  return import(number === 0 ? url : `${url}#gwtc-${number}`);
};
