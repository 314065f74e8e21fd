// A script that is loaded with its bytecode has no `import()` of its own.
module.exports = (url) => import(url);
