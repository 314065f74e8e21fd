/** Resolves the chains of methods, such as `icons.logo.getWidth`, by which a stylesheet reaches into its bundle. */
import type { Node } from "postcss";
import type { ClassInfo, GeneratorContext, MethodInfo } from "../../generator.ts";
import { CLIENT } from "../resources/source-files.ts";
import type { ParsedCss } from "./parse.ts";
import type { Piece } from "./pieces.ts";

export interface BundleReference {
  readonly type: ClassInfo;
  /** Java for its instance. */
  readonly expression: string;
}

export interface Target {
  readonly java: string;
  /** The last of the chain. */
  readonly method: MethodInfo;
  /** The binary names of its type and of that type's supertypes. */
  readonly types: readonly string[];
}

/** Null after a reported error. */
export type PathResolver = (path: string, at: Node) => Target | null;

/** Null after a reported error. */
export function resourceUrl(path: string, at: Node, resolve: PathResolver, css: ParsedCss): Piece | null {
  const target = resolve(path, at);
  if (target === null) return null;
  if (!["DataResource", "ImageResource"].some((name) => target.types.includes(`${CLIENT}.${name}`)))
    css.error(at, `only a DataResource or an ImageResource has a URL, and ${path} is neither`);
  return { java: `${target.java}.getSafeUri().asString()` };
}

export function pathResolver(bundle: BundleReference, css: ParsedCss, context: GeneratorContext): PathResolver {
  return (path, at) => {
    let type: ClassInfo | null = bundle.type;
    let target: Target | null = null;
    for (const name of path.split(".")) {
      const inherited = (type?.ancestors ?? []).flatMap((ancestor) => context.findClass(ancestor)?.methods ?? []);
      const candidates: readonly MethodInfo[] = [...(type?.abstractMethods ?? []), ...inherited];
      const method = candidates.find((candidate) => candidate.name === name && candidate.parameters.length === 0);
      if (method === undefined || method.returnType.name === "void") {
        const owner = target?.method.returnType.source ?? bundle.type.canonicalName;
        css.error(at, `${owner} has no method ${name}() that gives a value`);
        return null;
      }
      type = context.findClass(method.returnType.name);
      const receiver: string = target?.java ?? bundle.expression;
      target = { java: `${receiver}.${name}()`, method, types: type?.ancestors ?? [] };
    }
    return target;
  };
}
