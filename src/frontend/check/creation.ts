/** Checks the creation of instances: `new`, anonymous classes and enum constants (JLS 15.9, 8.9.1). */
import { noteLacking } from "../declare/absences.ts";
import { isClassAccessible } from "../declare/access.ts";
import { declareClass } from "../declare/source-class.ts";
import {
  failType,
  findQualifiedType,
  parameterize,
  resolveRawType,
  resolveReferenceType,
} from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Expression, Invocation, TypedMethod } from "../typed/tree.ts";
import { impliedDetails } from "../types/annotations.ts";
import { describe, describeClass } from "../types/describe.ts";
import { asSeenFrom, asSupertype, isParameterized, methodType, someType } from "../types/substitution.ts";
import { classesOf, memberSite } from "../types/subtyping.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { type ClassType, ERROR, erasure, type Type, VOID } from "../types/types.ts";
import { type Argument, checkValue, finish, finished, prepare } from "./arguments.ts";
import { checkClass } from "./classes.ts";
import { type CodeEnvironment, erroneous, fail, readLocal, syntheticParameters } from "./code-environment.ts";
import { implicitOuter } from "./constructors.ts";
import { invoke } from "./invocations.ts";
import { resolveOrReport } from "./overload-errors.ts";
import type { Candidate } from "./overloads.ts";

/** With `infers`, the class's type parameters join those of each constructor, as for a diamond (JLS 15.9.3). */
export function constructorCandidates(
  env: CodeEnvironment,
  type: ClassType,
  alias: string | undefined,
  infers: boolean,
): Candidate[] {
  const { symbol } = type;
  const declared = (symbol.isInterface ? env.unit.known.object.symbol : symbol).methods.get("<init>") ?? [];
  const visible = declared.filter((method) =>
    env.unit.rules.seesInternals ? method.alias === alias : !hasFlag(method, Flag.internal),
  );
  if (!infers) return visible.map((method) => ({ method, type: { ...methodType(method, type), returnType: type } }));
  const variables = symbol.typeParameters.map((variable) => ({ ...variable }));
  const generic: ClassType = { ...type, args: variables };
  for (const variable of variables) variable.upper = asSeenFrom(variable.upper, generic);
  return visible.map((method) => {
    const own = methodType(method, generic);
    return { method, type: { ...own, typeParameters: [...variables, ...own.typeParameters], returnType: generic } };
  });
}

export function whyNotInstantiable(env: CodeEnvironment, type: Type, hasBody: boolean): string | null {
  if (type.kind !== "class") return `${describe(type)} is not a class, so it cannot be instantiated`;
  const { symbol } = type;
  const name = describeClass(symbol);
  if (symbol.form === "enum") return `${name} is an enum, so it cannot be instantiated`;
  if (type.args.some(({ kind }) => kind === "wildcard"))
    return `${describe(type)} has a wildcard, so it cannot be instantiated`;
  if (!hasBody && hasFlag(symbol, Flag.abstract))
    return `${name} is ${symbol.isInterface ? "an interface" : "abstract"}, so it cannot be instantiated`;
  if (symbol.nesting !== "local" || symbol.form !== "class") return null;
  // A local class may use the variables around it, which code beyond a static boundary cannot pass to it.
  for (let scope = env.scope; scope !== null; scope = scope.parent) {
    if (scope.kind === "localClass" && scope.symbol === symbol) break;
    if (scope.kind === "static") return `the local class ${name} cannot be instantiated from a static context`;
  }
  return null;
}

function instantiatedType(env: CodeEnvironment, node: Syntax.NamedTypeNode, outer: Expression | null): Type {
  if (outer === null) return parameterize(env, node, resolveRawType(env, node));
  const site = memberSite(outer.type);
  const raw = classesOf(site)
    .map((part) => findQualifiedType(env, part, node))
    .find((found) => found !== null);
  if (outer.type === ERROR || raw === ERROR) return ERROR;
  if (
    raw?.kind !== "class" ||
    raw.symbol.enclosing === null ||
    !raw.symbol.isInner ||
    node.qualifier !== null ||
    !isClassAccessible(env, raw.symbol)
  ) {
    return failType(env, node.pos, `${describe(outer.type)} has no inner class '${node.name}'`);
  }
  const enclosing = asSupertype(site, raw.symbol.enclosing);
  return parameterize(env, node, raw, enclosing !== null && isParameterized(enclosing) ? enclosing : null);
}

export function prepareNew(env: CodeEnvironment, syntax: Syntax.New): Argument {
  const { pos, body } = syntax;
  const written = syntax.outer && checkValue(env, syntax.outer);
  const type = instantiatedType(env, syntax.type, written);
  const args = syntax.args.map((arg) => prepare(env, arg));
  if (type === ERROR || (type.kind === "class" && env.unit.table.absences.has(type.symbol)))
    return finished(erroneous(env, pos));
  const fault = whyNotInstantiable(env, type, body !== null);
  if (fault !== null || type.kind !== "class") return finished(fail(env, pos, fault ?? ""));
  if (type.symbol.isInterface && args.length > 0)
    return finished(fail(env, pos, "an anonymous class that implements an interface takes no arguments"));
  if (syntax.type.args?.length === 0 && syntax.typeArgs.length > 0)
    return finished(fail(env, pos, "a constructor takes no type arguments together with '<>'"));
  const candidates = constructorCandidates(env, type, syntax.alias, syntax.type.args?.length === 0);
  if (candidates.length === 0) noteLacking(env, pos, [type.symbol], "method", "<init>");
  if (candidates.length === 0)
    return finished(fail(env, pos, `${describe(type)} has no constructor that can be called`));
  const typeArgs = syntax.typeArgs.map((node) => resolveReferenceType(env, node));
  const applicable = resolveOrReport({ env, pos, site: body === null ? type : null, candidates, typeArgs, args });
  if (applicable === null) return finished(erroneous(env, pos));
  const outer = written ?? implicitOuter(env, type.symbol, pos, false);
  return invoke(env, outer, applicable, pos, (invocation, inferred) => {
    const created = syntax.type.args?.length === 0 ? inferred : type;
    if (body === null || created.kind !== "class" || env.silent)
      return { kind: "new", ...invocation, outer, body: null, type: created, pos };
    if (
      someType(
        created,
        (part) => part.kind === "intersection" || (part.kind === "variable" && part.captured !== null),
      ) &&
      created !== type
    ) {
      return fail(env, pos, `an anonymous class cannot extend the inferred type ${describe(created)}`);
    }
    return createAnonymous(
      env,
      body,
      created,
      invocation,
      { outer, isWritten: written !== null },
      pos,
      created !== type,
    );
  });
}

/** Its constructor passes its arguments on to that of the superclass (JLS 15.9.5.1). */
function createAnonymous(
  env: CodeEnvironment,
  syntax: Syntax.ClassDeclaration,
  supertype: ClassType,
  invocation: Invocation,
  { outer, isWritten }: { readonly outer: Expression | null; readonly isWritten: boolean },
  pos: number,
  isInferred = false,
): Expression {
  const source = declareClass(syntax, { nesting: "anonymous", env, supertype });
  const passed = isWritten && outer !== null ? [outer] : [];
  const declared = invocation.method.parameters.map(erasure);
  const parameterTypes = [...passed.map(({ type }) => type), ...invocation.parameterTypes];
  const parameters = syntheticParameters([...passed.map(({ type }) => erasure(type)), ...declared], pos);
  const { throws } = invocation;
  const method: MethodSymbol = {
    kind: "method",
    owner: source.symbol,
    name: "<init>",
    flags: 0,
    typeParameters: [],
    parameters: parameters.map(({ type }) => type),
    returnType: VOID,
    throws,
    details: () => impliedDetails(parameters.map(() => null)),
  };
  source.members().methods.set("<init>", [method]);
  const values = parameters.map((parameter) => readLocal(parameter, pos));
  const superOuter = isWritten ? (values.shift() ?? null) : outer;
  const call = {
    kind: "constructorCall",
    target: "super",
    ...invocation,
    parameterTypes: declared,
    outer: superOuter,
    args: values,
    pos,
  } as const;
  const implied: TypedMethod = {
    kind: "method",
    symbol: method,
    parameters,
    body: { kind: "block", statements: [call], pos, end: pos },
    storesComponents: false,
    pos,
  };
  const checked = checkClass(source, isInferred);
  const body = { ...checked, members: [...checked.members, implied] };
  return {
    kind: "new",
    method,
    args: [...passed, ...invocation.args],
    parameterTypes,
    throws,
    outer: null,
    body,
    type: source.symbol.self,
    pos,
  };
}

export function checkEnumConstant(env: CodeEnvironment, { args: written, body, pos }: Syntax.EnumConstant): Expression {
  const type = env.owner.raw;
  const args = written.map((arg) => prepare(env, arg));
  const applicable = resolveOrReport({
    env,
    pos,
    site: null,
    candidates: constructorCandidates(env, type, undefined, false),
    typeArgs: [],
    args,
  });
  if (applicable === null) return erroneous(env, pos);
  const created = invoke(env, null, applicable, pos, (invocation) => {
    if (body !== null) return createAnonymous(env, body, type, invocation, { outer: null, isWritten: false }, pos);
    return { kind: "new", ...invocation, outer: null, body: null, type, pos };
  });
  return finish(env, created, null, null);
}
