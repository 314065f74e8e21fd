/** Writes a class for each annotation interface that a generator uses, since there are no proxies to stand for one. */
import { Flag, hasFlag } from "../../frontend/syntax/flags.ts";
import { describe, qualifiedName } from "../../frontend/types/describe.ts";
import type { ClassSymbol, MethodSymbol } from "../../frontend/types/symbols.ts";
import { BOX_NAMES, erasure, type Type } from "../../frontend/types/types.ts";

export const IMPL_PACKAGE = "com.google.gwt.core.ext.impl";

const sourceOf = (type: Type): string => describe(erasure(type), qualifiedName);
const elementsOf = (symbol: ClassSymbol): MethodSymbol[] => [...symbol.methods.values()].flat();
const isHidden = (symbol: ClassSymbol | null): boolean =>
  symbol !== null && (hasFlag(symbol, Flag.private | Flag.internal) || isHidden(symbol.enclosing));

function accessor({ name, returnType }: MethodSymbol): string {
  const item = returnType.kind === "array" ? returnType.element : returnType;
  const boxed = item.kind === "primitive" ? BOX_NAMES[item.name] : sourceOf(item);
  const isEnum = item.kind === "class" && item.symbol.form === "enum";
  const read = (node: string): string =>
    isEnum ? `${boxed}.valueOf(constantName$(${node}))` : `(${boxed}) value$(${node})`;
  const head = `public ${sourceOf(returnType)} ${name}()`;
  if (item === returnType) return `${head} { return ${read(`element$("${name}")`)}; }`;
  return `${head} {
    java.util.List<${IMPL_PACKAGE}.Node> nodes = element$("${name}").children("values");
    ${sourceOf(returnType)} items = new ${sourceOf(item)}[nodes.size()];
    for (int at = 0; at < items.length; at++) items[at] = ${read("nodes.get(at)")};
    return items;
  }`;
}

/** The sources by class name, also for the annotations that are elements of those given. */
export function annotationClasses(used: readonly ClassSymbol[]): Map<string, string> {
  const symbols = new Set(used);
  const sources = new Map<string, string>();
  for (const symbol of symbols) {
    if (symbol.form !== "annotation" || isHidden(symbol)) continue;
    const elements = elementsOf(symbol);
    for (const { returnType } of elements) {
      const item = returnType.kind === "array" ? returnType.element : returnType;
      if (item.kind === "class") symbols.add(item.symbol);
    }
    const home = /^javax?\./.test(symbol.name) ? IMPL_PACKAGE : symbol.packageName;
    const simpleName = `${symbol.name.replace(/[.$]/g, "_")}_instance`;
    const type = qualifiedName(symbol);
    sources.set(
      home === "" ? simpleName : `${home}.${simpleName}`,
      `${home && `package ${home};`}
public final class ${simpleName} extends ${IMPL_PACKAGE}.AnnotationInstance implements ${type} {
  public Class<? extends java.lang.annotation.Annotation> annotationType() { return ${type}.class; }
  protected ${IMPL_PACKAGE}.AnnotationInstance another$() { return new ${simpleName}(); }
  protected Object get$(String name) {
    ${elements.map(({ name }) => `if (name.equals("${name}")) return ${name}();`).join("\n    ")}
    return null;
  }
  ${elements.map(accessor).join("\n  ")}
}
`,
    );
  }
  return sources;
}
