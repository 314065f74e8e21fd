/** Checks a file's classes and their members, and makes the typed tree. */

import { atOffset } from "../../diagnostics/bug-position.ts";
import { mayOverrideAbsent } from "../declare/absences.ts";
import { atSite, type Environment, report, type Unit, withMarker } from "../declare/environment.ts";
import { checkImports } from "../declare/imports.ts";
import { checkClassModifiers } from "../declare/modifiers.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { memberEnvironment } from "../declare/source-members.ts";
import { resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Bridge, Expression, TypedClass, TypedField, TypedMethod, TypedUnit } from "../typed/tree.ts";
import { describe, describeClass, describeMethod } from "../types/describe.ts";
import { functionTypeOf } from "../types/function-types.ts";
import { isMethodOfObject } from "../types/member-lookup.ts";
import { isErroneous } from "../types/substitution.ts";
import { isSubtype, sameType } from "../types/subtyping.ts";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../types/symbols.ts";
import { ERROR, VOID } from "../types/types.ts";
import { checkAnnotations, checkElement, checkMetaAnnotations, checkTypeAnnotations } from "./annotations.ts";
import { checkVariableInitializer } from "./arrays.ts";
import { type CodeEnvironment, codeEnvironment, createLocal, declareLocal } from "./code-environment.ts";
import { checkConstructorBody, checkConstructorCycles } from "./constructors.ts";
import { checkEnumConstant } from "./creation.ts";
import {
  bridgesTo,
  checkInheritedMethods,
  checkOverrides,
  checkPermits,
  checkSingleParameterization,
  checkSupertypes,
} from "./inheritance.ts";
import { checkRecord, componentParameters } from "./records.ts";
import { checkBlock } from "./statements.ts";

/** Errors go to the unit's diagnostics. */
export function checkUnit(unit: Unit): TypedUnit {
  checkImports(unit);
  const classes = [...unit.classes.values()].flatMap((symbol) => checkDeclaredClass(unit, symbol));
  for (const check of unit.deferred) check();
  unit.deferred.length = 0;
  return { file: unit.syntax.file, rules: unit.rules, classes };
}

function checkDeclaredClass(unit: Unit, symbol: ClassSymbol | undefined): TypedClass[] {
  const source = symbol && unit.table.sourceOf(symbol);
  return source === undefined || hasFlag(source.symbol, Flag.incompatible) ? [] : [checkClass(source)];
}

/** `mustOverride` is for an anonymous class with a diamond, whose methods that are not private must (JLS 15.9.5). */
export function checkClass(source: SourceClass, mustOverride = false): TypedClass {
  const { symbol, syntax } = source;
  checkHead(source);
  const { symbols, implicit } = source.members();
  const overridden = new Set<MethodSymbol>();
  const bridges: Bridge[] = [];
  const inherit = (method: MethodSymbol, declaration: Syntax.MethodDeclaration | null): boolean => {
    const found = checkOverrides(source, method, declaration);
    if (
      mustOverride &&
      found.length === 0 &&
      declaration &&
      !hasFlag(method, Flag.private) &&
      !hasFlag(symbol, Flag.incomplete)
    )
      report(
        source.body,
        declaration.pos,
        `${describeMethod(method)} overrides no method, so with '<>' it must be private`,
      );
    for (const other of found) overridden.add(other);
    bridges.push(...bridgesTo(method, found));
    return found.length > 0 && !hasFlag(method, Flag.static);
  };
  const checkMember = (member: Syntax.Member): TypedClass["members"] => {
    if (member.kind === "class") {
      const nested = symbol.memberClasses.get(member.name);
      return nested && source.body.unit.table.sourceOf(nested)?.syntax === member
        ? checkDeclaredClass(source.body.unit, nested)
        : [];
    }
    const env = atSite(source.body, "member", member.pos);
    if (member.kind === "initializer") return [checkInitializer(env, member)];
    const own = symbols.get(member);
    if (member.kind !== "method") return own?.kind === "field" ? [checkField(env, member, own)] : [];
    return own?.kind === "method" ? [checkMethod(source, env, member, own, inherit(own, member))] : [];
  };
  const members = syntax.members.flatMap((member) => {
    try {
      return checkMember(member);
    } catch (error) {
      throw atOffset(error, source.body.unit.syntax.file, member.pos);
    }
  });
  members.unshift(
    ...symbol.components.map(
      (field): TypedField => ({ kind: "field", symbol: field, init: null, pos: field.pos ?? syntax.pos }),
    ),
  );
  for (const method of implicit) {
    inherit(method, null);
    members.push(implicitMethod(source, method));
  }
  bridges.push(...checkInheritedMethods(source, overridden));
  checkConstructorCycles(source.body, members);
  if (syntax.form === "record") checkRecord(source, members);
  return { kind: "class", symbol, members, bridges, pos: syntax.pos, end: syntax.end };
}

function checkHead(source: SourceClass): void {
  const { symbol, syntax, head } = source;
  checkClassModifiers(head, syntax, symbol);
  checkSupertypes(source);
  checkPermits(source);
  checkSingleParameterization(source);
  for (let outer = symbol.enclosing; outer !== null && syntax.name !== ""; outer = outer.enclosing) {
    if (outer.simpleName === syntax.name)
      report(head, syntax.pos, `a class cannot have the name of the enclosing class ${syntax.name}`);
  }
  // Resolving them reports their errors, even if nothing else asks for them.
  source.typeParameters();
  source.supertypes();
  const annotations = checkAnnotations(head, syntax, syntax.form === "annotation" ? "annotation" : "class");
  if (syntax.form === "annotation") checkMetaAnnotations(head, annotations);
  checkTypeAnnotations(source.body, syntax);
  const functional = annotations.get("java.lang.FunctionalInterface");
  if (
    functional !== undefined &&
    !hasFlag(symbol, Flag.incomplete) &&
    functionTypeOf(head.unit.methods, symbol.self) === null
  ) {
    report(head, functional.pos, `${describeClass(symbol)} is not an interface with exactly one abstract method`);
  }
}

function initializerEnvironment(body: Environment, pos: number, isStatic: boolean): CodeEnvironment {
  return {
    ...codeEnvironment(isStatic ? withMarker(body, "static") : body, "initializer"),
    initializing: { pos, isStatic },
  };
}

function checkInitializer(
  body: Environment,
  { isStatic, pos, body: block }: Syntax.Initializer,
): TypedClass["members"][number] {
  if (body.owner.isInterface) report(body, pos, "an interface cannot have an initializer");
  if (body.owner.form === "record" && !isStatic) report(body, pos, "a record cannot have an instance initializer");
  return { kind: "initializer", isStatic, body: checkBlock(initializerEnvironment(body, pos, isStatic), block), pos };
}

function checkField(
  body: Environment,
  syntax: Syntax.FieldDeclaration | Syntax.EnumConstant,
  symbol: FieldSymbol,
): TypedField {
  const { pos } = syntax;
  const isStatic = hasFlag(symbol, Flag.static);
  // The initializer fails as a statement does. What is wrong with the field itself counts where that is used.
  const env = initializerEnvironment(atSite(body, "statement", pos), pos, isStatic);
  checkAnnotations(body, syntax, "field");
  const withInitializer = (init: Expression | null): TypedField => {
    const field: TypedField = { kind: "field", symbol, init, pos };
    env.site.code = field;
    return field;
  };
  if (syntax.kind === "enumConstant") return withInitializer(checkEnumConstant(env, syntax));
  if (body.owner.isInterface && syntax.init === null) report(env, pos, "a field of an interface needs an initializer");
  if (body.owner.form === "record" && !isStatic) report(env, pos, "a record cannot declare an instance field");
  return withInitializer(syntax.init && checkVariableInitializer(env, syntax.init, symbol.type));
}

function checkMethodHead(
  env: Environment,
  syntax: Syntax.MethodDeclaration,
  method: MethodSymbol,
  overrides: boolean,
): void {
  const { owner, unit } = env;
  const isConstructor = syntax.returnType === null;
  const annotations = checkAnnotations(
    env,
    syntax,
    isConstructor ? "constructor" : method.returnType === VOID ? "void method" : "method",
  );
  const override = annotations.get("java.lang.Override");
  const isAccessor = method.parameters.length === 0 && owner.components.some(({ name }) => name === method.name);
  if (
    override &&
    !overrides &&
    !isAccessor &&
    !hasFlag(owner, Flag.incomplete) &&
    !method.parameters.some(isErroneous) &&
    // The method that it overrides may be absent, which leaves this one as it is.
    unit.origin !== "jar" &&
    !mayOverrideAbsent(unit, method)
  ) {
    report(env, override.pos, `${describeMethod(method)} is marked @Override, but overrides no method`);
  }
  if (annotations.has("java.lang.SafeVarargs")) {
    const isFixed = isConstructor || hasFlag(method, Flag.static | Flag.final | Flag.private);
    if (!isFixed || !hasFlag(method, Flag.varargs))
      report(env, syntax.pos, "@SafeVarargs needs a varargs method that cannot be overridden");
  }
  checkElement(env, syntax, method);
  if (syntax.receiver) checkReceiver(env, syntax.receiver, method);
  if (owner.form === "enum" && method.name === "finalize" && method.parameters.length === 0)
    report(env, syntax.pos, "an enum cannot have a finalizer");
  for (const [index, type] of method.throws.entries()) {
    if (!isSubtype(type, unit.known.throwable))
      report(env, syntax.throws[index]?.pos ?? syntax.pos, `${describe(type)} is not a Throwable`);
  }
  if (isConstructor && owner.isInterface) report(env, syntax.pos, "an interface cannot have a constructor");
  if (hasFlag(method, Flag.default) && isMethodOfObject(method))
    report(env, syntax.pos, "a default method cannot override a method of Object");
  const isBodiless = hasFlag(method, Flag.abstract | Flag.native);
  if (syntax.body === null && !isBodiless)
    report(env, syntax.pos, `${describeMethod(method)} needs a body, or must be abstract`);
  if (syntax.body !== null && isBodiless) {
    const kind = hasFlag(method, Flag.native) ? "native" : "abstract";
    report(env, syntax.pos, `${describeMethod(method)} is ${kind}, so it cannot have a body`);
  }
}

/** That of a constructor stands for the enclosing instance (JLS 8.4). */
function checkReceiver(env: Environment, written: Syntax.TypeNode, method: MethodSymbol): void {
  const { owner } = env;
  const expected = method.name !== "<init>" ? owner : owner.isInner ? owner.enclosing : null;
  const type = resolveType(env, written);
  if (expected === null || hasFlag(method, Flag.static))
    report(env, written.pos, "there is no instance to receive here");
  else if (type !== ERROR && !sameType(type, expected.self))
    report(env, written.pos, `the receiver has the type ${describe(expected.self)}, not ${describe(type)}`);
}

function checkMethod(
  source: SourceClass,
  body: Environment,
  syntax: Syntax.MethodDeclaration,
  symbol: MethodSymbol,
  overrides: boolean,
): TypedMethod {
  const outer = memberEnvironment(body, symbol);
  checkMethodHead(outer, syntax, symbol, overrides);
  const isFactory = hasFlag(symbol, Flag.factory);
  const isConstructor = syntax.returnType === null && !isFactory;
  const member = syntax.compact ? "compactConstructor" : isConstructor ? "constructor" : "method";
  const parameters: LocalSymbol[] = syntax.compact
    ? componentParameters(source)
    : syntax.parameters.map((parameter, index) => {
        checkAnnotations(outer, parameter, "parameter");
        return createLocal(outer, parameter, symbol.parameters[index] ?? ERROR);
      });
  const returnType = isFactory ? symbol.owner.raw : symbol.returnType;
  const env = parameters.reduce(declareLocal, { ...codeEnvironment(outer, member), returnType });
  let code: TypedMethod["body"] = syntax.jsni && hasFlag(symbol, Flag.native) ? { kind: "jsni", ...syntax.jsni } : null;
  if (syntax.body !== null)
    code = isConstructor ? checkConstructorBody(env, syntax.body) : checkBlock(env, syntax.body);
  return { kind: "method", symbol, parameters, body: code, storesComponents: syntax.compact, pos: syntax.pos };
}

function implicitMethod(source: SourceClass, symbol: MethodSymbol): TypedMethod {
  const { pos, form } = source.syntax;
  if (symbol.name === "<init>") {
    const parameters = componentParameters(source);
    const body = checkConstructorBody(codeEnvironment(atSite(source.body, "member", pos), "constructor"), {
      kind: "block",
      statements: [],
      pos,
      end: pos,
    });
    return { kind: "method", symbol, parameters, body, storesComponents: form === "record", pos };
  }
  const role = form === "enum" ? "enumMethod" : hasFlag(symbol, Flag.final) ? "recordMethod" : "recordAccessor";
  const parameters = symbol.parameters.map(
    (type): LocalSymbol => ({ kind: "local", name: form === "enum" ? "name" : "other", pos, flags: 0, type }),
  );
  return { kind: "method", symbol, parameters, body: { kind: "implicit", role }, storesComponents: false, pos };
}
