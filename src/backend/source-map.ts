/** Makes the source map of a script. Its sources are paths under their classpath entries. */
import { type RawSourceMap, SourceMapGenerator } from "source-map";
import type { Origin } from "./output.ts";
import type { Stretch } from "./print.ts";

export function sourceMapOf(stretches: readonly Stretch[], origins: readonly Origin[]): RawSourceMap {
  const generator = new SourceMapGenerator({ skipValidation: true });
  let previous = "";
  for (const { line, column, source } of stretches) {
    const file = source === null ? "" : (origins[source.origin]?.file ?? "");
    const key = file === "" ? `${line}` : `${line} ${file} ${source?.line} ${source?.column}`;
    if (key === previous) continue;
    previous = key;
    const generated = { line, column };
    // The declarations leave out that a mapping may have no source, which ends the one before it.
    const mapping = source === null || file === "" ? { generated } : { generated, source: file, original: source };
    generator.addMapping(mapping as Parameters<SourceMapGenerator["addMapping"]>[0]);
  }
  return generator.toJSON();
}
