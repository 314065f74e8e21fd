/** What names mean in expressions (JLS 6.5.2, 6.5.6), and `this`, `super` and field access (JLS 15.8, 15.11). */
import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import { noteLacking, noteMet, noteUsed } from "../declare/absences.ts";
import { describeInaccessible, isMemberAccessible, isPrivileged, usableNames } from "../declare/access.ts";
import {
  type Barrier,
  barrierAt,
  deservesGuess,
  type Environment,
  enclosingClasses,
  outerScope,
} from "../declare/environment.ts";
import { importedFields } from "../declare/imports.ts";
import {
  failAsPackage,
  findQualifiedType,
  findSimpleType,
  type PackageName,
  resolveRawType,
  resolveType,
  subpackage,
} from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Expression, FieldAccess } from "../typed/tree.ts";
import { describe, describeClass } from "../types/describe.ts";
import { isSubclass } from "../types/hierarchy.ts";
import { findFields, isInherited } from "../types/member-lookup.ts";
import { fieldType } from "../types/substitution.ts";
import { capture, classesOf, memberSite } from "../types/subtyping.ts";
import type { ClassSymbol, FieldSymbol } from "../types/symbols.ts";
import { ERROR, erasure, INT, type Type } from "../types/types.ts";
import { checkValue } from "./arguments.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";
import { fileSeparator } from "./separators.ts";

/** What stands before the dot of a call or a field, or before `::`. There is no receiver when it is a type. */
export interface Qualifier {
  readonly type: Type;
  readonly receiver: Expression | null;
  readonly isSuper: boolean;
}

type Meaning =
  | { readonly kind: "value"; readonly expression: Expression }
  | { readonly kind: "type"; readonly type: Type }
  | PackageName;

function value(expression: Expression): Meaning {
  return { kind: "value", expression };
}

/** The instance of an enclosing class. `what` names the thing that needs it. */
export function instanceOf(
  env: Environment,
  { symbol, barrier }: { symbol: ClassSymbol; barrier: Barrier },
  what: string,
  pos: number,
): Expression {
  if (barrier === "static") return fail(env, pos, `${what} cannot be used in a static context`);
  if (barrier === "prologue")
    return fail(env, pos, `${what} cannot be used before the superclass's constructor has run`);
  return { kind: "this", of: symbol, type: symbol.self, pos };
}

function namedInstance(env: CodeEnvironment, type: Type, keyword: string, pos: number): Expression {
  if (type === ERROR) return erroneous(env, pos);
  const found = enclosingClasses(env).find(({ symbol }) => symbol.raw === type);
  return found
    ? instanceOf(env, found, `'${keyword}'`, pos)
    : fail(env, pos, `${describe(type)} does not enclose this code`);
}

export function checkThis(env: CodeEnvironment, qualifier: Syntax.NamedTypeNode | null, pos: number): Expression {
  return namedInstance(env, qualifier === null ? env.owner.raw : resolveRawType(env, qualifier), "this", pos);
}

function checkSuper(env: CodeEnvironment, { qualifier, pos }: Syntax.Super): Qualifier {
  const named = qualifier === null ? env.owner.raw : resolveRawType(env, qualifier);
  const direct = env.owner.interfaces.find(({ symbol }) => symbol.raw === named);
  let receiver = namedInstance(env, direct === undefined ? named : env.owner.raw, "super", pos);
  if (receiver.kind === "this") {
    const closer =
      direct && env.owner.parents.find((parent) => parent !== direct.symbol && isSubclass(parent, direct.symbol));
    const type = direct ?? (receiver.of.isInterface ? null : receiver.of.superclass);
    if (type !== null && !closer && (!hasFlag(receiver.of, Flag.incomplete) || noteMet(env, pos, [receiver.of.raw])))
      return { type, receiver, isSuper: true };
    if (closer) receiver = fail(env, pos, `${describe(named)}.super would bypass ${describeClass(closer)}`);
    else
      receiver =
        type === null ? fail(env, pos, `${describeClass(receiver.of)} has no superclass`) : erroneous(env, pos);
  }
  return { type: ERROR, receiver, isSuper: true };
}

function variableNames(env: CodeEnvironment): string[] {
  if (!deservesGuess(env)) return [];
  const names: string[] = [];
  for (let scope = env.scope; scope !== null; scope = scope.parent) {
    if (scope.kind === "local") names.push(scope.symbol.name);
    if (scope.kind === "body") names.push(...usableNames(env, [scope.symbol], "fields", null));
  }
  return names;
}

export function checkQualifier(env: CodeEnvironment, syntax: Syntax.Expression): Qualifier {
  if (syntax.kind === "super") return checkSuper(env, syntax);
  const meaning = classify(env, syntax, false);
  if (meaning.kind === "package")
    return { type: failAsPackage(env, meaning, syntax.pos, variableNames(env)), receiver: null, isSuper: false };
  if (meaning.kind === "type") return { type: meaning.type, receiver: null, isSuper: false };
  return { type: meaning.expression.type, receiver: meaning.expression, isSuper: false };
}

/** A name that must be a variable. One that is only assigned to keeps its type uncaptured, and has no constant. */
export function checkName(env: CodeEnvironment, syntax: Syntax.Name | Syntax.Select, isAssigned: boolean): Expression {
  const meaning = classify(env, syntax, isAssigned);
  if (meaning.kind === "value") return meaning.expression;
  if (meaning.kind === "package") failAsPackage(env, meaning, syntax.pos, variableNames(env));
  else if (meaning.type !== ERROR)
    return fail(env, syntax.pos, `${describe(meaning.type)} is a type, but a value is needed here`);
  return erroneous(env, syntax.pos);
}

function classify(env: CodeEnvironment, syntax: Syntax.Expression, isAssigned: boolean): Meaning {
  if (syntax.kind === "type") return { kind: "type", type: resolveType(env, syntax.type) };
  if (syntax.kind === "select") return classifySelection(env, syntax, isAssigned);
  if (syntax.kind !== "name") return value(checkValue(env, syntax));
  const variable = findVariable(env, syntax, isAssigned);
  if (variable !== null) return value(variable);
  const type = findSimpleType(env, syntax);
  return type === null ? subpackage(null, syntax) : { kind: "type", type };
}

function findVariable(env: CodeEnvironment, syntax: Syntax.Name, isAssigned: boolean): Expression | null {
  const { name, pos } = syntax;
  let barrier: Barrier = null;
  let unreachable: FieldSymbol | undefined;
  for (let scope = env.scope; scope !== null; scope = outerScope(scope, name)) {
    barrier = barrierAt(scope, barrier);
    if (scope.kind === "local" && scope.symbol.name === name) {
      const { symbol } = scope;
      if (symbol.awaitsType)
        return fail(env, pos, `'${name}' takes its type from this initializer, so it cannot be used here`);
      if (barrier === "static" && symbol.constant === undefined)
        return fail(env, pos, `the variable '${name}' cannot be used in a static context`);
      if (env.unit.table.absences.size > 0) noteMet(env, pos, [symbol.type]);
      return isAssigned
        ? { kind: "local", symbol, type: symbol.type, pos }
        : { kind: "local", symbol, type: capture(symbol.type), constant: symbol.constant, pos };
    }
    if (scope.kind !== "body") continue;
    const owner = scope.symbol;
    const declared = findFields(owner, name, env.unit.rules.seesInternals);
    const fields = declared.filter((field) => isInherited(field, field.owner, owner));
    const [field] = fields;
    unreachable ??= declared[0];
    if (field !== undefined) {
      const fault = whyUnusable(env, field, pos, isAssigned);
      if (fault !== null) return fail(env, pos, fault);
      const receiver = hasFlag(field, Flag.static)
        ? null
        : instanceOf(env, { symbol: owner, barrier }, `the field '${name}'`, pos);
      return access(env, fields, owner.self, { receiver, form: "simple", pos }, isAssigned);
    }
    if (barrier === "prologue") barrier = null;
  }
  const imported = importedFields(env.unit, name);
  if (imported[0] !== undefined)
    return access(env, imported, imported[0].owner.raw, { receiver: null, form: "simple", pos }, isAssigned);
  if (
    unreachable === undefined ||
    findSimpleType({ ...env, silent: true }, syntax) !== null ||
    env.unit.table.sources.hasFolder(name) ||
    name === "java"
  )
    return null;
  return fail(env, pos, describeInaccessible(`the field '${name}'`, unreachable, unreachable.owner));
}

/** Uses that would see a field before its initializer (JLS 8.3.3, 8.9.2). */
function whyUnusable(
  { initializing, owner, member, unit }: CodeEnvironment,
  field: FieldSymbol,
  pos: number,
  isAssigned: boolean,
): string | null {
  if (!unit.rules.checksUses) return null;
  const isStatic = hasFlag(field, Flag.static);
  if (
    field.owner === owner &&
    !isAssigned &&
    initializing?.isStatic === isStatic &&
    (field.pos ?? -1) >= initializing.pos
  ) {
    return `the field '${field.name}' is used ${(field.pos ?? 0) < pos ? "in its own initializer" : "before its declaration"}`;
  }
  const buildsConstant = member === "constructor" || initializing?.isStatic === false;
  const isOwnEnum = field.owner.form === "enum" && isSubclass(owner, field.owner);
  if (!isStatic || !buildsConstant || !isOwnEnum || field.constant() !== undefined) return null;
  return `the static field '${field.name}' is not yet initialized while the constants of its enum are made`;
}

function access(
  env: CodeEnvironment,
  fields: readonly FieldSymbol[],
  site: Type,
  parts: Pick<FieldAccess, "receiver" | "form" | "pos">,
  isAssigned: boolean,
): Expression {
  const [symbol, other] = fields;
  const { receiver, form, pos } = parts;
  if (symbol === undefined || receiver?.type === ERROR) return erroneous(env, pos);
  if (other !== undefined) {
    return fail(
      env,
      pos,
      `'${symbol.name}' is ambiguous: both ${describeClass(symbol.owner)} and ${describeClass(other.owner)} declare it`,
    );
  }
  env.unit.dependencies.add(symbol.owner);
  const type = fieldType(symbol, site);
  noteUsed(env, pos, symbol);
  noteMet(env, pos, [type]);
  if (isAssigned) return { kind: "field", symbol, receiver, form, type, pos };
  const constant = form === "simple" || receiver === null ? symbol.constant() : undefined;
  return { kind: "field", symbol, receiver, form, type: capture(type), constant, pos };
}

/** Null unless it is only names and dots, which can be looked at twice, and means a type. */
function silentType(env: CodeEnvironment, syntax: Syntax.Name | Syntax.Select): Type | null {
  let first: Syntax.Select["target"] = syntax;
  while (first.kind === "select") first = first.target;
  const meaning = first.kind === "name" ? classify({ ...env, silent: true }, syntax, false) : null;
  return meaning?.kind === "type" ? meaning.type : null;
}

function classifySelection(env: CodeEnvironment, syntax: Syntax.Select, isAssigned: boolean): Meaning {
  const { target, name, pos } = syntax;
  const separator = isAssigned ? null : fileSeparator(env, syntax, (owner) => silentType(env, owner));
  if (separator !== null) return value(separator);
  const base = target.kind === "super" ? null : classify(env, target, false);
  if (base?.kind === "package") {
    const type = findQualifiedType(env, base, syntax);
    return type === null ? subpackage(base, syntax) : { kind: "type", type };
  }
  let qualifier: Qualifier;
  if (base === null) qualifier = checkQualifier(env, target);
  else if (base.kind === "type") qualifier = { type: base.type, receiver: null, isSuper: false };
  else qualifier = { type: base.expression.type, receiver: base.expression, isSuper: false };
  const { type, receiver, isSuper } = qualifier;
  if (type === ERROR) return value(erroneous(env, pos));
  if (receiver !== null && name === "length" && erasure(type).kind === "array")
    return value({ kind: "arrayLength", array: receiver, type: INT, pos });
  const site = memberSite(type);
  const declared = [...new Set(classesOf(site).flatMap(({ symbol }) => findFields(symbol, name, isPrivileged(env))))];
  const fields = declared.filter((field) => isMemberAccessible(env, field, isSuper ? null : type));
  const [field] = fields;
  if (field === undefined) {
    const member = receiver === null ? findQualifiedType(env, type, syntax) : null;
    return member === null ? value(missingField(env, type, declared[0], syntax)) : { kind: "type", type: member };
  }
  if (receiver === null && !hasFlag(field, Flag.static))
    return value(fail(env, pos, `the field '${name}' is not static, so it needs an instance of ${describe(type)}`));
  // The static fields of an enum are held to these rules under a qualified name too.
  const isOfEnum = field.owner.form === "enum" && hasFlag(field, Flag.static) && field.constant() === undefined;
  const fault = isOfEnum ? whyUnusable(env, field, pos, isAssigned) : null;
  if (fault !== null) return value(fail(env, pos, fault));
  const form = isPlainThis(target) ? "this" : "qualified";
  return value(access(env, fields, site, { receiver, form, pos }, isAssigned));
}

/** `Outer.this.x` is never the subject of definite assignment, even when it means `this.x`. */
function isPlainThis(node: Syntax.Select["target"]): boolean {
  return node.kind === "parenthesized" ? isPlainThis(node.inner) : node.kind === "this" && node.qualifier === null;
}

function missingField(
  env: CodeEnvironment,
  type: Type,
  hidden: FieldSymbol | undefined,
  { name, pos }: Syntax.Select,
): Expression {
  if (hidden !== undefined) return fail(env, pos, describeInaccessible(`the field '${name}'`, hidden, hidden.owner));
  const classes = classesOf(type).map(({ symbol }) => symbol);
  for (const symbol of classes) env.unit.dependencies.add(symbol);
  const isLacking = noteLacking(env, pos, classes, "field", name);
  if (classes.some((symbol) => hasFlag(symbol, Flag.incomplete))) return erroneous(env, pos);
  const hints = usableNames(env, classes, "methods", type).includes(name)
    ? [`did you mean to call '${name}()'?`]
    : didYouMean(name, [
        ...usableNames(env, classes, "fields", type),
        ...usableNames(env, classes, "memberClasses", type),
      ]);
  const note = isLacking ? " in the part of the JDK that gwtc emulates" : "";
  return fail(env, pos, `${describe(type)} has no field '${name}'${note}`, ...hints);
}
