/** The npm packages that native JsInterop types name. In the script each is a free variable, which an `import` must declare. */
import { variableOfPackage } from "../ir/packages.ts";

/** One line. Empty if the script names no package. */
export function importsOf({ packages }: { readonly packages: readonly string[] }): string {
  return packages.map((name) => `import * as ${variableOfPackage(name)} from ${JSON.stringify(name)};`).join("");
}
