/** Does the work of GWT's `precompress` linker: a `.gz` beside each file that the module's patterns select. */
import { gzipSync } from "node:zlib";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import type { PackagedModule } from "../modules/module.ts";
import type { OutputFile } from "./write-output.ts";

export function precompress(files: readonly OutputFile[], { configuration }: PackagedModule): OutputFile[] {
  const keepsOriginals = configuration.get("precompress.leave.originals")?.values[0]?.toLowerCase() !== "false";
  const patterns = (configuration.get("precompress.path.regexes")?.values ?? []).map((written) => {
    try {
      return { selects: !written.startsWith("-"), pattern: new RegExp(`^(?:${written.replace(/^[+-]/, "")})$`) };
    } catch (error) {
      throw new InputError(`precompress.path.regexes has the value ${written}`, reasonOf(error));
    }
  });
  const paths = new Set(files.map(({ path }) => path));
  return files.flatMap((file) => {
    const path = `${file.path}.gz`;
    const isSelected = patterns.findLast(({ pattern }) => pattern.test(file.path))?.selects === true;
    if (!isSelected || file.path.endsWith(".gz") || paths.has(path)) return file;
    const packed = { path, content: gzipSync(file.content, { level: 9 }) };
    return keepsOriginals ? [packed, file] : packed;
  });
}
