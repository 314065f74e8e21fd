/** Spells out the name of each file that the linker `esm` imports, since a bundler follows no other. */

/** A function that takes one of the paths, and gives a promise of that module's default export. */
export function importer(paths: readonly string[]): string {
  const entries = [...new Set(paths)].map(
    (path) => `${JSON.stringify(path)}: () => import(${JSON.stringify(`./${path}`)})`,
  );
  return `async (path) => (await { ${entries.join(", ")} }[path]()).default`;
}
