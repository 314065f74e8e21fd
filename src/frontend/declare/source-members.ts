/** Makes the symbols of a class's fields and methods, those that the language implies included. */

import { constantValueOf } from "../check/constant-variables.ts";
import type { EnumConstant, FieldDeclaration, Member, MethodDeclaration, Parameter } from "../syntax/ast.ts";
import { ACCESS_FLAGS, Flag, hasFlag } from "../syntax/flags.ts";
import { describeClass, describeMethod } from "../types/describe.ts";
import { sameErasure } from "../types/signatures.ts";
import { isErroneous } from "../types/substitution.ts";
import type { Constant, FieldSymbol, Members, MethodSymbol } from "../types/symbols.ts";
import { arrayOf, BOOLEAN, INT, type Type, VOID } from "../types/types.ts";
import { atSite, type Environment, report, withMarker, withTypeParameters } from "./environment.ts";
import { isDroppedMember, isMarkedIncompatible } from "./incompatible.ts";
import { clashesWithLaterJdk } from "./legacy-methods.ts";
import { checkModifiers, fieldFlags, methodFlags } from "./modifiers.ts";
import type { SourceClass } from "./source-class.ts";
import { createTypeVariables, resolveBounds, resolveResultType, resolveType } from "./type-names.ts";

export interface SourceMembers extends Members {
  readonly fields: Map<string, FieldSymbol>;
  readonly methods: Map<string, MethodSymbol[]>;
  readonly components: FieldSymbol[];
  readonly symbols: Map<Member, FieldSymbol | MethodSymbol>;
  readonly implicit: MethodSymbol[];
  /** The names of those that `@GwtIncompatible` has dropped. */
  readonly dropped: Set<string>;
}

/** Where the type and the code of a member are checked. */
export function memberEnvironment(body: Environment, member: FieldSymbol | MethodSymbol): Environment {
  const env = hasFlag(member, Flag.static | Flag.factory) ? withMarker(body, "static") : body;
  return member.kind === "method" ? withTypeParameters(env, member.typeParameters) : env;
}

export function declareMembers({ syntax, body }: SourceClass): SourceMembers {
  const members: SourceMembers = {
    fields: new Map(),
    methods: new Map(),
    components: [],
    symbols: new Map(),
    implicit: [],
    dropped: new Set(),
  };
  for (const component of syntax.components) {
    checkModifiers(body, component, 0);
    const field = plainField(body, component, Flag.private | Flag.final, resolveType(body, component.type));
    members.components.push(field);
    addField(body, members, field);
  }
  if (syntax.form === "enum") {
    imply(body, members, "values", Flag.public | Flag.static, [], arrayOf(body.owner.raw));
    imply(body, members, "valueOf", Flag.public | Flag.static, [body.unit.known.string], body.owner.raw);
  }
  const isVarargs = syntax.components.at(-1)?.varargs === true;
  for (const member of syntax.members) {
    if (member.kind === "class" || member.kind === "initializer") continue;
    const env = atSite(body, "member", member.pos);
    if (isDroppedMember(body.unit, member)) members.dropped.add(member.name);
    else if (member.kind === "method") {
      const method = declareMethod(env, member);
      const canonical = {
        parameters: members.components.map(({ type }) => type),
        flags: method.flags | (isVarargs ? Flag.varargs : 0),
      };
      const symbol = member.compact ? { ...method, ...canonical } : method;
      members.symbols.set(member, symbol);
      addMethod(body, members, symbol, member.pos);
    } else {
      const field = member.kind === "field" ? declareField(env, member) : declareEnumConstant(env, member);
      members.symbols.set(member, field);
      addField(body, members, field);
    }
  }
  if (syntax.form === "record") implyRecordMembers(body, members, isVarargs);
  else if (!body.owner.isInterface && body.owner.nesting !== "anonymous" && !members.methods.has("<init>")) {
    imply(body, members, "<init>", syntax.form === "enum" ? Flag.private : body.owner.flags & ACCESS_FLAGS, [], VOID);
  }
  return members;
}

function plainField(env: Environment, { name, pos }: Parameter | EnumConstant, flags: number, type: Type): FieldSymbol {
  return { kind: "field", owner: env.owner, name, flags, type, pos, constant: () => undefined };
}

function declareEnumConstant(env: Environment, syntax: EnumConstant): FieldSymbol {
  checkModifiers(env, syntax, 0);
  return plainField(env, syntax, Flag.public | Flag.static | Flag.final | Flag.enumConstant, env.owner.raw);
}

function declareField(body: Environment, syntax: FieldDeclaration): FieldSymbol {
  const flags = fieldFlags(body, syntax);
  const env = (flags & Flag.static) !== 0 ? withMarker(body, "static") : body;
  const type = resolveType(env, syntax.type);
  const { name, alias, pos, init } = syntax;
  let value: Constant | undefined;
  let asked = false;
  const constant = (): Constant | undefined => {
    // Asked again while it is being worked out, it is part of a cycle and so is no constant.
    if (!asked && init !== null && (flags & Flag.final) !== 0) {
      asked = true;
      value = constantValueOf(env, init, type);
    }
    return value;
  };
  return { kind: "field", owner: body.owner, name, alias, flags, type, pos, constant };
}

function addField(env: Environment, { fields }: SourceMembers, field: FieldSymbol): void {
  if (!fields.has(field.name)) fields.set(field.name, field);
  else report(env, field.pos ?? 0, `the field '${field.name}' is already declared in ${describeClass(env.owner)}`);
}

function declareMethod(body: Environment, syntax: MethodDeclaration): MethodSymbol {
  const flags = methodFlags(body, syntax) | (isMarkedIncompatible(syntax) ? Flag.incompatible : 0);
  const outer = (flags & Flag.static) !== 0 ? withMarker(body, "static") : body;
  const typeParameters = createTypeVariables(syntax.typeParameters);
  resolveBounds(outer, syntax.typeParameters, typeParameters);
  const env = withTypeParameters(outer, typeParameters);
  const method: MethodSymbol = {
    kind: "method",
    owner: body.owner,
    name: syntax.name,
    alias: syntax.alias,
    flags,
    typeParameters,
    parameters: syntax.parameters.map(({ type }) => resolveType(env, type)),
    returnType: syntax.returnType === null ? VOID : resolveResultType(env, syntax.returnType),
    throws: syntax.throws.map((type) => resolveType(env, type)),
    hasDefault: syntax.defaultValue !== null,
  };
  if (clashesWithLaterJdk(env.unit, method, syntax)) method.flags |= Flag.detached;
  return method;
}

function findTwin({ methods }: SourceMembers, method: MethodSymbol): MethodSymbol | undefined {
  if (method.parameters.some(isErroneous)) return undefined;
  return methods.get(method.name)?.find((other) => !other.parameters.some(isErroneous) && sameErasure(method, other));
}

function addMethod(env: Environment, members: SourceMembers, method: MethodSymbol, pos: number): void {
  const twin = findTwin(members, method);
  if (twin === undefined) {
    members.methods.set(method.name, [...(members.methods.get(method.name) ?? []), method]);
    return;
  }
  const [own, other] = [describeMethod(method), describeMethod(twin)];
  report(
    env,
    pos,
    own === other
      ? `${own} is already declared in ${describeClass(env.owner)}`
      : `${own} has the same erasure as ${other}`,
  );
}

function imply(
  env: Environment,
  members: SourceMembers,
  name: string,
  flags: number,
  parameters: readonly Type[],
  returnType: Type,
): void {
  const method: MethodSymbol = {
    kind: "method",
    owner: env.owner,
    name,
    flags,
    typeParameters: [],
    parameters,
    returnType,
    throws: [],
  };
  if (findTwin(members, method) !== undefined) return;
  addMethod(env, members, method, 0);
  members.implicit.push(method);
}

function implyRecordMembers(env: Environment, members: SourceMembers, isVarargs: boolean): void {
  const { known } = env.unit;
  const types = members.components.map(({ type }) => type);
  imply(env, members, "<init>", (env.owner.flags & ACCESS_FLAGS) | (isVarargs ? Flag.varargs : 0), types, VOID);
  imply(env, members, "toString", Flag.public | Flag.final, [], known.string);
  imply(env, members, "hashCode", Flag.public | Flag.final, [], INT);
  imply(env, members, "equals", Flag.public | Flag.final, [known.object], BOOLEAN);
  for (const { name, type } of members.components) imply(env, members, name, Flag.public, [], type);
}
