/** Reports what JsInterop cannot express. */

import { OBJECT } from "../../ir/types.ts";
import type { UnitContext } from "../lower/context.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedClass, TypedField, TypedMethod } from "../typed/tree.ts";
import type { ClassSymbol, MethodSymbol } from "../types/symbols.ts";
import { BOOLEAN, VOID } from "../types/types.ts";
import {
  annotationOn,
  isFunctionType,
  isNativeMember,
  isNativeType,
  isScriptType,
  meaningOf,
  methodsOf,
  overriddenBy,
  parameterHas,
  type ScriptMember,
  writtenText,
} from "./meanings.ts";
import { isIdentifier, NPM } from "./paths.ts";

/** Each is what is wrong, or false. */
type Findings = Iterable<string | false>;

export function checkRestrictions(unit: UnitContext, typed: TypedClass): void {
  const report = (offset: number, findings: Findings) => {
    const [first] = [...findings].filter((finding) => finding !== false);
    if (first !== undefined) unit.error(offset, first);
  };
  const { symbol } = typed;
  report(typed.pos, ofType(symbol));
  const taken = new Map<string, TypedField | TypedMethod>();
  for (const member of typed.members) {
    if (member.kind === "initializer")
      report(member.pos, [
        isNativeType(symbol) && !member.isStatic && "a native type cannot have an instance initializer",
      ]);
    else if (member.kind !== "class")
      report(member.pos || typed.pos, [...ofMember(member), collisionOf(member, taken)]);
  }
}

function* ofType(symbol: ClassSymbol): Findings {
  const name = symbol.simpleName || "this class";
  const jsType = annotationOn(symbol, "JsType");
  const [parent, ...interfaces] = symbol.parents;
  const supertypes = symbol.parents.filter((each) => each.name !== OBJECT);
  if (annotationOn(symbol, "JsFunction")) {
    const abstract = methodsOf(symbol).filter((method) => hasFlag(method, Flag.abstract));
    yield (!symbol.isInterface || abstract.length !== 1) && `the @JsFunction ${name} must be a functional interface`;
    yield interfaces.length > 0 && `the @JsFunction ${name} cannot extend another interface`;
    yield jsType !== undefined && `${name} cannot be both a @JsFunction and a @JsType`;
  } else if (interfaces.some(isFunctionType)) {
    const what = `${name} implements a @JsFunction, so it`;
    yield symbol.isInterface && `${name} cannot extend a @JsFunction`;
    yield symbol.nesting !== "anonymous" && !hasFlag(symbol, Flag.final) && `${what} must be final`;
    yield supertypes.length > 1 && `${what} can have no other supertype`;
    yield jsType !== undefined && `${what} cannot be a @JsType`;
  }
  if (jsType === undefined) return;
  yield symbol.nesting === "local" && `the local class ${name} cannot be a @JsType`;
  yield hasFlag(symbol, Flag.overlay) && `the JavaScriptObject ${name} cannot be a @JsType`;
  const written = writtenText(jsType, "name");
  if (written === "*" || written === "?") yield !isNativeType(symbol) && `only a native type can be named ${written}`;
  else yield badName(written, "name", isNativeType(symbol));
  yield badNamespace(writtenText(jsType, "namespace"));
  if (!isNativeType(symbol)) return;
  yield (symbol.form === "enum" || symbol.form === "record") && `the ${symbol.form} ${name} cannot be a native type`;
  yield symbol.isInner && `the native type ${name} must be static`;
  const other = supertypes.find((each) => !isNativeType(each));
  yield other !== undefined &&
    `the native type ${name} cannot ${other === parent ? "extend" : "implement"} ${other.simpleName}, which is not native`;
}

function badName(name: string | null, what: string, mayBeDotted: boolean): string | false {
  const parts = mayBeDotted ? name?.split(".") : name === null ? undefined : [name];
  return parts !== undefined && !parts.every(isIdentifier) && `${JSON.stringify(name)} is not a ${what} in JavaScript`;
}

function badNamespace(namespace: string | null): string | false {
  if (namespace?.startsWith(NPM)) return namespace === NPM && `the namespace ${NPM} names no package`;
  return namespace !== "<global>" && namespace !== "<window>" && badName(namespace, "namespace", true);
}

function* ofMember(member: TypedField | TypedMethod): Findings {
  const { symbol } = member;
  const { owner } = symbol;
  const name = symbol.name === "<init>" ? "a constructor" : symbol.name;
  const meaning = meaningOf(symbol);
  if (symbol.kind === "method" && symbol.name !== "<init>" && !hasFlag(symbol, Flag.static)) {
    const overlay = overriddenBy(symbol).find((other) => annotationOn(other, "JsOverlay"));
    yield overlay !== undefined && `${name} cannot override the @JsOverlay of ${overlay.owner.simpleName}`;
  }
  if (annotationOn(symbol, "JsOverlay")) yield* ofOverlay(member);
  else if (isNativeType(owner)) yield* ofNativeMember(member, name);
  else if (isFunctionType(owner))
    yield !hasFlag(symbol, Flag.abstract) && `${name} must be a @JsOverlay, since ${owner.simpleName} is a @JsFunction`;
  if (symbol.kind === "method") yield* ofOptionals(symbol, meaning);
  if (meaning === null || meaning.kind === "constructor" || meaning.kind === "call") return;
  yield meaning.name === "" && `${name} is not named like a getter or a setter, so its @JsProperty needs a name`;
  // What JavaScript has already may be named in any way.
  yield !isNativeMember(symbol) && badName(meaning.name, "name", false);
  yield meaning.namespace !== null &&
    !hasFlag(symbol, Flag.static) &&
    `${name} is not static, so it cannot have a namespace`;
  yield badNamespace(meaning.namespace);
  if (symbol.kind === "field") return;
  const inherited = overriddenBy(symbol)
    .map(meaningOf)
    .find((other) => other !== null && other.name !== meaning.name);
  yield !!inherited &&
    !isNativeMember(symbol) &&
    `${name} overrides a method that is named ${inherited.name} in JavaScript`;
  if (meaning.kind === "method") return;
  const isGetter = symbol.parameters.length === 0 && (symbol.returnType !== VOID || isNativeMember(symbol));
  const isSetter = symbol.parameters.length === 1 && symbol.returnType === VOID && !hasFlag(symbol, Flag.varargs);
  yield !isGetter &&
    !isSetter &&
    `the @JsProperty ${name} must return a value and take none, or take one and return none`;
  yield isGetter &&
    /^is\p{Lu}/u.test(name) &&
    symbol.returnType !== BOOLEAN &&
    !writtenText(annotationOn(symbol, "JsProperty"), "name") &&
    `the @JsProperty ${name} must return boolean`;
}

function* ofOverlay({ symbol }: TypedField | TypedMethod): Findings {
  const what = `the @JsOverlay ${symbol.name}`;
  yield !isScriptType(symbol.owner) && `${what} must be in a native type or a @JsFunction`;
  yield !!(annotationOn(symbol, "JsMethod") ?? annotationOn(symbol, "JsProperty")) &&
    `${what} has no name in JavaScript`;
  if (symbol.kind === "field") {
    yield !hasFlag(symbol, Flag.static) && `${what} must be static`;
    return;
  }
  yield hasFlag(symbol, Flag.abstract | Flag.native) && `${what} must have a body in Java`;
  const isClosed =
    hasFlag(symbol, Flag.static | Flag.private | Flag.final | Flag.default) || hasFlag(symbol.owner, Flag.final);
  yield !isClosed && `${what} must be final`;
  yield !hasFlag(symbol, Flag.static) && overriddenBy(symbol).length > 0 && `${what} cannot override a method`;
}

function* ofNativeMember(member: TypedField | TypedMethod, name: string): Findings {
  const what = `${name} of the native type ${member.symbol.owner.simpleName}`;
  yield annotationOn(member.symbol, "JsIgnore") !== undefined && `${what} cannot be @JsIgnore`;
  if (member.kind === "field") {
    yield (member.init !== null || hasFlag(member.symbol, Flag.final)) &&
      `${what} can be neither final nor initialized, unless it is a @JsOverlay`;
  } else if (member.symbol.name === "<init>") {
    const statements = member.body?.kind === "block" ? member.body.statements : [];
    yield statements.some(({ kind }) => kind !== "constructorCall") && `${what} must be empty`;
  } else yield member.body !== null && `${what} must be native or abstract and have no body, or be a @JsOverlay`;
}

function* ofOptionals(method: MethodSymbol, meaning: ScriptMember | null): Findings {
  const optional = method.parameters.map((_, index) => parameterHas(method, index, "JsOptional"));
  const first = optional.indexOf(true);
  if (first < 0) return;
  const rest = hasFlag(method, Flag.varargs) ? optional.length - 1 : optional.length;
  yield meaning === null && "@JsOptional is only for a method that JavaScript can call";
  yield optional[rest] === true && "variable arguments cannot be @JsOptional";
  yield optional.slice(first, rest).includes(false) &&
    "a @JsOptional parameter cannot come before one that is required";
  yield method.parameters.some((type, index) => optional[index] && type.kind === "primitive") &&
    "a @JsOptional parameter cannot be primitive";
}

/** JavaScript has no overloads. A getter and a setter share their name, and what is native takes none. */
function collisionOf(member: TypedField | TypedMethod, taken: Map<string, TypedField | TypedMethod>): string | false {
  const { symbol } = member;
  const meaning = meaningOf(symbol);
  if (meaning === null || meaning.kind === "call" || isNativeMember(symbol)) return false;
  const place = `${hasFlag(symbol, Flag.static)} ${meaning.namespace} ${meaning.name}`;
  const slots = meaning.kind === "getter" || meaning.kind === "setter" ? [meaning.kind] : ["getter", "setter"];
  const rival = slots.map((slot) => taken.get(`${slot} ${place}`)).find((each) => each !== undefined);
  for (const slot of slots) taken.set(`${slot} ${place}`, member);
  if (rival === undefined) return false;
  if (meaning.kind === "constructor")
    return `${symbol.owner.simpleName} can show JavaScript only one constructor; mark the others @JsIgnore`;
  return `${symbol.name} and ${rival.symbol.name} are both named ${meaning.name} in JavaScript; rename one, or mark it @JsIgnore`;
}
