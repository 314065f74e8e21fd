/** Writes a `.symbolMap`, in the format that GWT's `StackTraceDeobfuscator` reads. */

import { groupBy } from "../collections/group-by.ts";
import { descriptorOf } from "../text/descriptors.ts";

export interface MappedSymbol {
  readonly name: string;
  readonly className: string;
  /** `indexOf(java.lang.String,int)` */
  readonly selector: string;
  readonly returnType: string;
  readonly file: string;
  readonly line: number;
}

/**
 * `files` has the symbols of the script, and then those of each fragment. A name that several methods have is left out,
 * since a reader would take one of them for all; the source map tells them apart.
 */
export function symbolMap(
  number: number,
  properties: Readonly<Record<string, readonly string[]>>,
  files: readonly (readonly MappedSymbol[])[],
): string {
  const all = files.flatMap((symbols, fragment) => symbols.map((symbol) => ({ ...symbol, fragment })));
  const rows = [...groupBy(all, ({ name }) => name)].flatMap(([, [only, another]]) => {
    if (only === undefined || another !== undefined) return [];
    const { name, className, selector, returnType, file, line, fragment } = only;
    const [, written = "", parameters = ""] = /^(.*?)\((.*)\)/.exec(selector) ?? [];
    const member = written === "<init>" ? className.replace(/^.*\./, "") : written.replace(/^<(.*)>$/, "$$$1");
    const types = parameters === "" ? [] : parameters.split(",").map(descriptorOf);
    const signature = `${className}::${member}(${types.join("")})${descriptorOf(returnType)}`;
    return [name, signature, className, member, file || "Unknown", line, fragment].join();
  });
  const values = Object.entries(properties).map(([name, values]) => `'${name}' : '${values.join()}'`);
  const columns = "jsName, jsniIdent, className, memberName, sourceUri, sourceLine, fragmentNumber";
  return [`# { ${number} }`, `# { ${values.join(" , ")} }`, `# ${columns}`, ...rows, ""].join("\n");
}
