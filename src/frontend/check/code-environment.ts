/** What statements and expressions know beyond names: the code that they are part of, and where they may jump. */
import type { CodeParts } from "../declare/environment.ts";
import { type Environment, outerScope, report, withLocal } from "../declare/environment.ts";
import { checkModifiers } from "../declare/modifiers.ts";
import { taint } from "../declare/type-names.ts";
import type { Identifier, Modifiers } from "../syntax/ast.ts";
import { Flag } from "../syntax/flags.ts";
import type { Expression, JumpTarget } from "../typed/tree.ts";
import { capture } from "../types/subtyping.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { ERROR, type Type, VOID } from "../types/types.ts";
import type { Argument } from "./arguments.ts";

/** The operand of a `return` in a lambda or of a `yield`. It is finished, and stored, once its target type is known. */
export interface Result {
  readonly argument: Argument;
  readonly statement: { value: Expression };
}

export type Enclosure = { readonly target: JumpTarget; readonly parent: Enclosure | null } & (
  | { readonly kind: "loop" | "switch" }
  /** `loop` is the target of the loop that the label stands before. */
  | { readonly kind: "label"; readonly loop: JumpTarget | null }
  | { readonly kind: "switchExpression"; readonly results: Result[] }
);

export interface CodeEnvironment extends Environment {
  /** The member that holds the code, also when a lambda stands between. */
  readonly member: "method" | "constructor" | "compactConstructor" | "initializer";
  readonly returnType: Type;
  /** Collects what the innermost lambda returns. */
  readonly lambdaResults: Result[] | null;
  readonly enclosure: Enclosure | null;
  /** In an initializer: fields from this position on are not declared yet (JLS 8.3.3). */
  readonly initializing: { readonly pos: number; readonly isStatic: boolean } | null;
}

/** `copyOf` must know of each part. */
export function codeEnvironment(env: Environment, member: CodeEnvironment["member"]): CodeEnvironment {
  const { unit, scope, owner, silent, site } = env;
  return {
    unit,
    scope,
    owner,
    silent,
    site,
    member,
    returnType: VOID,
    lambdaResults: null,
    enclosure: null,
    initializing: null,
  } satisfies Record<Exclude<keyof CodeEnvironment, keyof Environment | keyof CodeParts>, never> & CodeEnvironment;
}

/** An expression for a failure that is reported elsewhere. */
export function erroneous(env: Environment, pos: number): Expression {
  return { kind: "erroneous", type: taint(env), pos };
}

export function fail(env: Environment, pos: number, message: string, ...hints: string[]): Expression {
  report(env, pos, message, ...hints);
  return erroneous(env, pos);
}

export function isFailed(expression: Expression): boolean {
  return expression.type === ERROR;
}

export function createLocal(env: Environment, syntax: Identifier & Modifiers, type: Type): LocalSymbol {
  checkModifiers(env, syntax, Flag.final);
  return { kind: "local", name: syntax.name, pos: syntax.pos, flags: syntax.flags, type };
}

/** Brings a local into scope. It may not shadow another of the same member (JLS 6.4). */
export function declareLocal(env: CodeEnvironment, symbol: LocalSymbol): CodeEnvironment {
  if (env.unit.rules.allowsShadowedLocals || symbol.name === "_") return withLocal(env, symbol);
  for (let scope = env.scope; scope !== null && scope.kind !== "body"; scope = outerScope(scope, symbol.name)) {
    if (scope.kind === "local" && scope.symbol.name === symbol.name) {
      report(env, symbol.pos, `the variable '${symbol.name}' is already declared`);
      break;
    }
  }
  return withLocal(env, symbol);
}

export function readLocal(symbol: LocalSymbol, pos: number): Expression {
  return { kind: "local", symbol, type: capture(symbol.type), pos };
}

/** Parameters for code that the compiler makes. */
export function syntheticParameters(types: readonly Type[], pos: number): LocalSymbol[] {
  return types.map((type, index) => ({ kind: "local", name: `arg${index}`, pos, flags: Flag.final, type }));
}
