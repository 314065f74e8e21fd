/** What is known at a point in a source file. An environment never changes, so a lambda can be checked later in its own. */

import { type Diagnostic, errorAt } from "../../diagnostics/diagnostic.ts";
import type { Origin } from "../../ir/nodes.ts";
import type { CompilationUnit } from "../syntax/ast.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../syntax/flags.ts";
import type { KnownTypes } from "../types/known-types.ts";
import type { MethodLookup } from "../types/member-lookup.ts";
import type { ClassSymbol, LocalSymbol } from "../types/symbols.ts";
import type { TypeVariable } from "../types/types.ts";
import type { ClassTable } from "./class-table.ts";
import type { LanguageRules } from "./language-rules.ts";
import type { Problem, Site } from "./problems.ts";
import { newSite } from "./problems.ts";

export interface Unit {
  readonly mentionsInterop: boolean;
  /** All its classes so far, at any depth. */
  readonly declared: ClassSymbol[];
  readonly syntax: CompilationUnit;
  readonly packageName: string;
  readonly rules: LanguageRules;
  readonly table: ClassTable;
  readonly known: KnownTypes;
  readonly methods: MethodLookup;
  /** Its top-level classes, by simple name. */
  readonly classes: Map<string, ClassSymbol>;
  /** The classes that simple names have been found to mean at the top level. */
  readonly visibleClasses: Map<string, readonly ClassSymbol[]>;
  readonly diagnostics: Diagnostic[];
  /** Where `report` has put errors. */
  readonly errorOffsets: Set<number>;
  /** The classes that it names. */
  readonly dependencies: Set<ClassSymbol>;
  /** Checks that must wait until the classes that they look at are complete. */
  readonly deferred: (() => void)[];
  readonly origin: Origin;
  readonly isGenerated: boolean;
  /** Those that have problems, in the order of their first ones. */
  readonly sites: Site[];
  hasPatterns: boolean;
}

export type Scope = {
  readonly parent: Scope | null;
} /** `rank` counts the locals that follow each other directly. */ & (
  | { readonly kind: "local"; readonly symbol: LocalSymbol; readonly rank: number; readonly shortcut: Shortcut | null }
  | { readonly kind: "localClass"; readonly symbol: ClassSymbol }
  | { readonly kind: "typeParameters"; readonly variables: readonly TypeVariable[] }
  /** The head of a class sees its type parameters; the body sees its members too. */
  | { readonly kind: "head" | "body"; readonly symbol: ClassSymbol }
  /** Beyond it, instances, locals and type parameters are out of reach (JLS 8.1.3). */
  | { readonly kind: "static" }
  /** The arguments of `this(...)` or `super(...)` and the code before it, where the nearest class has no instance yet. */
  | { readonly kind: "prologue" }
);

/** Leads past a run of locals, so that a method with thousands of them is not searched one by one for each name. */
interface Shortcut {
  readonly names: ReadonlySet<string>;
  readonly beyond: Scope | null;
}

const SHORTCUT_LENGTH = 128;
const MOST_GUESSES = 100;

export interface Environment {
  readonly unit: Unit;
  readonly scope: Scope | null;
  /** The innermost class. */
  readonly owner: ClassSymbol;
  /** A trial: errors are dropped, and the bodies of lambdas and classes are skipped. */
  readonly silent: boolean;
  readonly site: Site;
}

/** What a `CodeEnvironment` has besides. */
export type CodeParts = Record<"member" | "returnType" | "lambdaResults" | "enclosure" | "initializing", unknown>;

/** Enough of an environment to report from. */
export type Reporter = Pick<Environment, "unit" | "silent" | "site">;

export function atSite<E extends Environment>(env: E, kind: Site["kind"], pos: number): E {
  return copyOf(env, env.scope, newSite(kind, pos, env.site));
}

/** A spread would give the copy a hidden class of its own, and every use of an environment would be slow. */
export function copyOf<E extends Environment>(env: E, scope: Scope | null, site = env.site): E {
  const { unit, owner, silent, member, returnType, lambdaResults, enclosure, initializing } = env as E & CodeParts;
  const copy = { unit, scope, owner, silent, site, member, returnType, lambdaResults, enclosure, initializing };
  return copy satisfies Environment & CodeParts as Environment as E;
}

export function note({ unit, silent, site }: Reporter, problem: Problem): void {
  if (silent) return;
  if (site.problems === null) unit.sites.push(site);
  site.problems ??= [];
  site.problems.push(problem);
}

export function report(env: Reporter, pos: number, message: string, ...hints: string[]): void {
  if (env.silent) return;
  const { diagnostics, errorOffsets, syntax } = env.unit;
  const diagnostic = errorAt(syntax.file, pos, message, ...hints);
  note(env, { kind: "error", offset: pos, diagnostic });
  // The declarators of `Missing a, b;` share a type, which is resolved for each of them.
  if (errorOffsets.has(pos)) return;
  errorOffsets.add(pos);
  diagnostics.push(diagnostic);
}

/** A guess at what was meant looks at every name in scope, which would make generated code with many errors quadratic. */
export function deservesGuess({ unit }: Pick<Environment, "unit">): boolean {
  return unit.errorOffsets.size < MOST_GUESSES;
}

export function withLocal<E extends Environment>(env: E, symbol: LocalSymbol): E {
  const parent = env.scope;
  const rank = parent?.kind === "local" ? parent.rank + 1 : 1;
  const shortcut = rank % SHORTCUT_LENGTH === 0 ? shortcutFrom(parent) : null;
  return copyOf(env, { kind: "local", symbol, rank, shortcut, parent });
}

function shortcutFrom(start: Scope | null): Shortcut {
  const names = new Set<string>();
  let beyond = start;
  for (; beyond?.kind === "local" && beyond.shortcut === null; beyond = beyond.parent) names.add(beyond.symbol.name);
  return { names, beyond };
}

/** The next scope outwards, or a later one if those between are locals of other names. Null stands for no local. */
export function outerScope(scope: Scope, localName: string | null): Scope | null {
  if (scope.kind !== "local" || scope.shortcut === null) return scope.parent;
  return localName !== null && scope.shortcut.names.has(localName) ? scope.parent : scope.shortcut.beyond;
}

export function withMarker<E extends Environment>(env: E, kind: "static" | "prologue"): E {
  return copyOf(env, { kind, parent: env.scope });
}

export function withTypeParameters<E extends Environment>(env: E, variables: readonly TypeVariable[]): E {
  return variables.length === 0 ? env : copyOf(env, { kind: "typeParameters", variables, parent: env.scope });
}

/** Why an enclosing class's instance cannot be used from here, if it cannot. */
export type Barrier = "static" | "prologue" | null;

/** The classes whose bodies enclose this point, from the innermost. */
export function enclosingClasses(env: Environment): { symbol: ClassSymbol; barrier: Barrier }[] {
  const found: { symbol: ClassSymbol; barrier: Barrier }[] = [];
  let barrier: Barrier = null;
  for (let scope = env.scope; scope !== null; scope = outerScope(scope, null)) {
    barrier = barrierAt(scope, barrier);
    if (scope.kind !== "body") continue;
    found.push({ symbol: scope.symbol, barrier });
    if (barrier === "prologue") barrier = null;
  }
  return found;
}

export function barrierAt(scope: Scope, inner: Barrier): Barrier {
  if (scope.kind === "static") return "static";
  return scope.kind === "prologue" ? (inner ?? "prologue") : inner;
}

/** Whether a class or a method of the JRE does not exist as far as this unit can tell. */
export function isHiddenFrom(unit: Unit, symbol: { readonly flags: number }): boolean {
  const seen = unit.table.sources.hasGwtUser ? Flag.gwtUser : 0;
  return !unit.rules.seesInternals && hasFlag(symbol, BEYOND_JDK_FLAGS & ~seen);
}

/** As in GWT, only generated code can name a generated class. Else a file's meaning would depend on when it is checked. */
export function isMadeTooLateFor(unit: Unit, symbol: ClassSymbol): boolean {
  return !unit.isGenerated && unit.table.homeOf(symbol)?.isGenerated === true;
}

/** Java 1.4 code is accepted where only later additions to the JDK would make it wrong. */
export function allowsLegacyCode(unit: Unit): boolean {
  return unit.rules.oldestRelease === 4;
}
