/** The rules that differ between Java, at each source level, and the dialect in which the JRE is written. */
import type { Origin } from "../../ir/nodes.ts";
import type { SourceLevel } from "../syntax/tokens.ts";

export interface LanguageRules {
  /** Access control is off, internal members exist, and members go by the names that TypeScript has for them. */
  readonly seesInternals: boolean;
  /** Modifiers, supertypes, bounds and overriding are checked in full. Else only an override's result is. */
  readonly checksDeclarations: boolean;
  /** What is well typed but forbidden is refused: a generic array, a forward reference, a test that cannot hold. */
  readonly checksUses: boolean;
  /** What the JLS allows but javac refuses is refused. A jar may have been built by another compiler. */
  readonly refusesAsJavac: boolean;
  /** Reachability, definite assignment and checked exceptions. */
  readonly analyzesFlow: boolean;
  readonly allowsShadowedLocals: boolean;
  readonly allowsCodeBeforeSuper: boolean;
  /** That code may use the instance in any way. */
  readonly allowsEarlyThis: boolean;
  /** A method of an interface that has a body needs no `default`. */
  readonly impliesDefault: boolean;
  /** Lowering checks bounds, stores, sizes, divisors and erased values. Else the code tests for these by itself. */
  readonly checksAtRunTime: boolean;
  readonly instantiatesOverlays: boolean;
  /** The code may have been written for this release, so what the JDK has gained since must not make it wrong. */
  readonly oldestRelease: SourceLevel;
}

/** TypeScript has checked the dialect in its own way. */
export function rulesOf(origin: Origin, level: SourceLevel | null): LanguageRules {
  const isJava = origin !== "jre";
  return {
    seesInternals: !isJava,
    checksDeclarations: isJava,
    checksUses: isJava,
    refusesAsJavac: origin === "project",
    analyzesFlow: isJava,
    allowsShadowedLocals: !isJava,
    allowsCodeBeforeSuper: !isJava || (level ?? 25) >= 25,
    allowsEarlyThis: !isJava,
    impliesDefault: !isJava,
    checksAtRunTime: isJava,
    instantiatesOverlays: !isJava,
    oldestRelease: isJava ? (level ?? 4) : 25,
  };
}
