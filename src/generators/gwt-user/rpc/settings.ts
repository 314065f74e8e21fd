/** The properties of a module that GWT-RPC reads. */
import type { GeneratorContext } from "../../generator.ts";

export interface RpcSettings {
  readonly hasFinalFields: boolean;
  readonly warnsOfFinalFields: boolean;
  readonly elidesNames: boolean;
  /** Canonical names. */
  readonly enhancedClasses: readonly string[];
  isBlacklisted(canonicalName: string): boolean;
}

export function readSettings(context: GeneratorContext): RpcSettings {
  const rules = (context.configuration("rpc.blacklist") ?? []).flatMap((entry) => {
    try {
      return { pattern: new RegExp(`^(?:${entry.replace(/^[+-]/, "")})$`), isAllowed: entry.startsWith("+") };
    } catch {
      context.error(`"${entry}" in rpc.blacklist is not a regular expression`);
      return [];
    }
  });
  return {
    hasFinalFields: context.property("rpc.XserializeFinalFields") === "true",
    warnsOfFinalFields: context.property("gwt.suppressNonStaticFinalFieldWarnings") !== "true",
    elidesNames: context.configuration("gwt.elideTypeNamesFromRPC")?.[0]?.toLowerCase() === "true",
    enhancedClasses: context.configuration("rpc.enhancedClasses") ?? [],
    isBlacklisted: (name) => rules.findLast(({ pattern }) => pattern.test(name))?.isAllowed === false,
  };
}
