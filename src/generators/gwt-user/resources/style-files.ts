/** Chooses between the `.css` and `.gss` files of a `CssResource`, which libraries often have side by side. */
import type { GeneratorContext, MethodInfo } from "../../generator.ts";
import { isOn } from "./deployment.ts";
import { type FoundFile, filesOf, findFile, sourceNames } from "./source-files.ts";

/** Whether a path of the classpath is in a package of gwt-user that has stylesheets. */
export function isOfGwtUser(path: string): boolean {
  return /^com\/google\/gwt\/(cell|editor|resources\/client|user)\//.test(path);
}

/** Null after a reported error. */
export function styleFiles(
  method: MethodInfo,
  extensions: readonly string[],
  context: GeneratorContext,
): FoundFile[] | null {
  const names = sourceNames(method) ?? [`${method.name}.css`];
  const allAs = (extension: string): FoundFile[] | null => {
    const files = names.map((name) => findFile(name.replace(/\.[cg]ss$/, extension), method, context));
    return files.length > 0 && files.every((file) => file !== null) ? files : null;
  };
  const gss = isOn("CssResource.enableGss", context) ? allAs(".gss") : null;
  // The two forms in gwt-user say the same, but a project's own CSS may be long out of date.
  const isMeant = gss?.some(({ path }) => path.endsWith(".gss") && !isOfGwtUser(path));
  return (isMeant ? gss : allAs(".css")) ?? filesOf(method, extensions, context);
}
