/** Makes the symbols of a class's fields and methods, those that the language implies included. */

import { once } from "../../collections/once.ts";
import { annotationsOf, defaultValueOf } from "../check/annotation-values.ts";
import { constantValueOf } from "../check/constant-variables.ts";
import type { EnumConstant, FieldDeclaration, Member, MethodDeclaration, Parameter } from "../syntax/ast.ts";
import { ACCESS_FLAGS, Flag, hasFlag } from "../syntax/flags.ts";
import { type Annotation, impliedDetails, type MethodDetails, targetsOf } from "../types/annotations.ts";
import { describeClass, describeMethod } from "../types/describe.ts";
import { sameErasure } from "../types/signatures.ts";
import { isErroneous } from "../types/substitution.ts";
import type { Constant, FieldSymbol, Members, MethodSymbol } from "../types/symbols.ts";
import { arrayOf, BOOLEAN, ERROR, INT, type Type, VOID } from "../types/types.ts";
import { atSite, type Environment, report, withMarker, withTypeParameters } from "./environment.ts";
import { isDeferredField, isDroppedMember, isMarkedIncompatible } from "./incompatible.ts";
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
    const field = {
      ...plainField(body, component, Flag.private | Flag.final, resolveType(body, component.type)),
      annotations: () => passedOn(body, component, "FIELD"),
    };
    members.components.push(field);
    addField(body, members, field);
  }
  if (syntax.form === "enum") {
    imply(body, members, "values", Flag.public | Flag.static, [], arrayOf(body.owner.raw));
    imply(body, members, "valueOf", Flag.public | Flag.static, [body.unit.known.string], body.owner.raw, () =>
      impliedDetails(["name"]),
    );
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
        details: () => ({ ...method.details(), parameters: canonicalParameters(body, syntax.components) }),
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
  if (syntax.form === "record") implyRecordMembers(body, members, syntax.components);
  else if (!body.owner.isInterface && body.owner.nesting !== "anonymous" && !members.methods.has("<init>")) {
    imply(body, members, "<init>", syntax.form === "enum" ? Flag.private : body.owner.flags & ACCESS_FLAGS, [], VOID);
  }
  return members;
}

function plainField(env: Environment, syntax: Parameter | EnumConstant, flags: number, type: Type): FieldSymbol {
  const { name, pos } = syntax;
  const annotations = () => annotationsOf(env, syntax);
  return { kind: "field", owner: env.owner, name, flags, type, pos, constant: () => undefined, annotations };
}

/** The annotations of a record's component that go to a member made from it (JLS 8.10.3). */
function passedOn(env: Environment, component: Parameter, target: "FIELD" | "METHOD" | "PARAMETER"): Annotation[] {
  return annotationsOf(env, component).filter(({ type }) => {
    const symbol = env.unit.table.findDeclared(type);
    return (symbol && targetsOf(symbol))?.includes(target) ?? true;
  });
}

function canonicalParameters(env: Environment, components: readonly Parameter[]): MethodDetails["parameters"] {
  return components.map((component) => ({ name: component.name, annotations: passedOn(env, component, "PARAMETER") }));
}

function declareEnumConstant(env: Environment, syntax: EnumConstant): FieldSymbol {
  checkModifiers(env, syntax, 0);
  return plainField(env, syntax, Flag.public | Flag.static | Flag.final | Flag.enumConstant, env.owner.raw);
}

function declareField(body: Environment, syntax: FieldDeclaration): FieldSymbol {
  const flags = fieldFlags(body, syntax) | (isDeferredField(syntax) ? Flag.incompatible : 0);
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
  return {
    kind: "field",
    owner: body.owner,
    name,
    alias,
    flags,
    type,
    pos,
    constant,
    annotations: () => annotationsOf(env, syntax),
  };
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
    details: once(() => ({
      annotations: annotationsOf(env, syntax),
      parameters: syntax.parameters.map((each) => ({ name: each.name, annotations: annotationsOf(env, each) })),
      defaultValue: syntax.defaultValue && defaultValueOf(env, syntax.defaultValue, method.returnType),
    })),
  };
  if (syntax.jsni) method.flags |= Flag.jsni;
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
  details = () => impliedDetails([]),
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
    details,
  };
  if (findTwin(members, method) !== undefined) return;
  addMethod(env, members, method, 0);
  members.implicit.push(method);
}

function implyRecordMembers(env: Environment, members: SourceMembers, components: readonly Parameter[]): void {
  const isVarargs = components.at(-1)?.varargs === true;
  const { known } = env.unit;
  const types = members.components.map(({ type }) => type);
  imply(env, members, "<init>", (env.owner.flags & ACCESS_FLAGS) | (isVarargs ? Flag.varargs : 0), types, VOID, () => ({
    ...impliedDetails([]),
    parameters: canonicalParameters(env, components),
  }));
  imply(env, members, "toString", Flag.public | Flag.final, [], known.string);
  imply(env, members, "hashCode", Flag.public | Flag.final, [], INT);
  imply(env, members, "equals", Flag.public | Flag.final, [known.object], BOOLEAN, () => impliedDetails(["o"]));
  for (const [index, component] of components.entries()) {
    const details = () => ({ ...impliedDetails([]), annotations: passedOn(env, component, "METHOD") });
    imply(env, members, component.name, Flag.public, [], types[index] ?? ERROR, details);
  }
}
