/** Finds the classes that the arguments of `gwtc lib` name. */

import { classesMatching } from "../closed-world/selection.ts";
import { InputError } from "../diagnostics/input-error.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { Classpath } from "../modules/classpath.ts";
import { suggestClasses } from "../modules/find-modules.ts";
import { crossingOf } from "./crossings.ts";
import { isPublic } from "./model.ts";

/** A name is that of a class or of a package, which `.*` may follow. `.**` takes the packages below it too. */
export function namedClasses(names: readonly string[], classes: ClassTable, classpath: Classpath): ClassSymbol[] {
  const found = names.flatMap((name) => {
    const symbol = name.includes("*") ? null : findWrittenClass(name, classes);
    if (symbol !== null) return [checked(symbol)];
    const inPackage = classesMatching(name.includes("*") ? name : `${name}.*`, { classes, classpath });
    const shown = inPackage.filter((each) => each.nesting === "top" && (isPublic(each) || classes.isUnreadable(each)));
    if (shown.length > 0) return shown;
    const path = name.replace(/\.\*+$/, "").replaceAll(".", "/");
    const compiled =
      classpath.find(`${path}.class`) ?? classpath.walk(path).find((file) => file.path.endsWith(".class"));
    if (compiled)
      throw new InputError(
        `only ${compiled.displayPath} is on the classpath, and gwtc needs the source`,
        "add the library's sources jar with -cp",
      );
    throw new InputError(
      `cannot find a class ${name}, nor a package with a public class`,
      "set the classpath with -cp",
      ...suggestClasses(name, classpath),
    );
  });
  return [...new Set(found)];
}

function checked(symbol: ClassSymbol): ClassSymbol {
  if (crossingOf(symbol).kind === "object" && symbol.form !== "annotation") return symbol;
  const reason = symbol.form === "annotation" ? "it is an annotation" : "its instances are JavaScript's own values";
  throw new InputError(`cannot export ${symbol.name}: ${reason}`);
}
