/** The fields, methods and constructors of a TypeScript class as Java members. */
import type * as ts from "@babel/types";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { Flag } from "../../src/frontend/syntax/flags.ts";
import type { Context } from "./context.ts";
import { translateArguments, translateInitializer } from "./expressions.ts";
import { emptyMethod, javaName, readParameter, translateMethod } from "./methods.ts";
import { at, DialectError, nameOf, type Tags, tagsOf, unsupported } from "./modules.ts";
import { translateBlock } from "./statements.ts";
import { annotationOf, translateType, typesInTag } from "./types.ts";

type Method = ts.ClassMethod | ts.TSDeclareMethod;

export function translateMembers(context: Context, body: ts.ClassBody, form: java.ClassForm): java.Member[] {
  return body.body.flatMap((node): java.Member[] => {
    switch (node.type) {
      case "ClassProperty":
        return node.declare ? [] : [translateProperty(context, node, form)];
      case "ClassMethod":
      case "TSDeclareMethod":
        if (node.kind === "get" || node.kind === "set") throw unsupported(node);
        return node.kind === "constructor" || nameOf(node.key, node).startsWith("new$")
          ? translateConstructor(context, node, form)
          : translateClassMethod(context, node, form);
      case "StaticBlock":
        return [{ kind: "initializer", isStatic: true, body: translateBlock(context, node), pos: at(node) }];
      default:
        throw unsupported(node);
    }
  });
}

function memberFlags(name: string, accessibility: string | null | undefined, tags: Tags): number {
  const final = tags.has("final") ? Flag.final : 0;
  if (accessibility === "private") return Flag.private | Flag.internal | final;
  const internal = name.startsWith("_") || tags.has("internal") ? Flag.internal : 0;
  const gwtUser = tags.has("gwtUser") ? Flag.gwtUser : 0;
  return (accessibility === "protected" ? Flag.protected : Flag.public) | internal | gwtUser | final;
}

export function field(
  name: string,
  type: java.TypeNode,
  value: java.VariableInitializer | null,
  flags: number,
  pos: number,
): java.FieldDeclaration {
  // A field starts as zero anyway.
  const isZero = value?.kind === "literal" && [0, 0n, false, null].some((zero) => Object.is(zero, value.value));
  const init = isZero && !(flags & Flag.final) ? null : value;
  return { kind: "field", ...javaName(name), type, init, flags, annotations: [], doc: null, pos };
}

function translateProperty(context: Context, node: ts.ClassProperty, form: java.ClassForm): java.Member {
  const name = nameOf(node.key, node);
  const pos = at(node.key);
  if (form === "enum" && node.static && !node.typeAnnotation && node.value?.type === "NewExpression") {
    const args = translateArguments(context, node.value.arguments);
    return { kind: "enumConstant", name, args, body: null, flags: 0, annotations: [], doc: null, pos };
  }
  const modifiers = (node.static ? Flag.static : 0) | (node.readonly ? Flag.final : 0);
  const flags = memberFlags(name, node.accessibility, tagsOf(node)) | modifiers;
  const type = translateType(context, annotationOf(node.typeAnnotation, node));
  return field(name, type, node.value ? translateInitializer(context, node.value) : null, flags, pos);
}

function translateClassMethod(context: Context, node: Method, form: java.ClassForm): java.MethodDeclaration[] {
  if (node.type === "TSDeclareMethod" && !node.abstract) throw unsupported(node);
  const name = nameOf(node.key, node);
  const tags = tagsOf(node);
  let flags = memberFlags(name, node.accessibility, tags);
  if (node.static) flags |= Flag.static;
  else if (node.abstract) flags |= Flag.abstract;
  else if (form === "interface" && !(flags & Flag.private)) flags |= Flag.default;
  const methods = translateMethod(context, node, { name, flags, tags, pos: at(node.key) });
  return form === "annotation" ? methods.map(asAnnotationElement) : methods;
}

/** What an element's body returns is its default value. */
function asAnnotationElement(method: java.MethodDeclaration): java.MethodDeclaration {
  const first = method.body?.statements[0];
  return { ...method, body: null, defaultValue: first?.kind === "return" ? first.value : null };
}

function translateConstructor(context: Context, node: Method, form: java.ClassForm): java.Member[] {
  if (node.type === "TSDeclareMethod") throw unsupported(node);
  const tags = tagsOf(node);
  const pos = at(node.key);
  const flags = memberFlags("", node.accessibility, tags) | (node.static ? Flag.factory : 0);
  const fields = node.params
    .filter((param) => param.type === "TSParameterProperty")
    .map((param) => {
      const { name, type } = readParameter(param);
      const modifiers = memberFlags(name, param.accessibility, tagsOf(param)) | (param.readonly ? Flag.final : 0);
      return field(name, translateType(context, type), null, modifiers, at(param));
    });
  const [full, ...others] = translateMethod(context, node, { name: "<init>", flags, tags, pos });
  if (!full?.body) throw unsupported(node);
  if (fields.length > 0 && others.some((other) => other.parameters.length === full.parameters.length)) {
    throw new DialectError(node, "a constructor with parameter properties takes no union types");
  }
  // The compiler writes an enum's call to the constructor of Enum itself.
  const statements = full.body.statements.filter((s) => !(form === "enum" && isSuperCall(s)));
  statements.splice(statements.findIndex(isSuperCall) + 1, 0, ...fields.map(assignFromParameter));
  return [...fields, { ...full, body: { ...full.body, statements } }, ...others];
}

function isSuperCall(statement: java.Statement): boolean {
  return statement.kind === "constructorCall" && statement.target === "super";
}

function assignFromParameter({ name, pos }: java.FieldDeclaration): java.Statement {
  const target: java.Select = { kind: "select", target: { kind: "this", qualifier: null, pos }, name, pos };
  const value: java.Name = { kind: "name", name, pos };
  return { kind: "expression", expression: { kind: "assign", operator: null, target, value, pos }, pos };
}

/** The constructors that `@constructors (), (String)` lists. Each passes its arguments to the superclass. */
export function forwardingConstructors(context: Context, tag: string, owner: ts.Node): java.MethodDeclaration[] {
  const pos = at(owner);
  return [...tag.matchAll(/(protected )?\(([^)]*)\)/g)].map(([, isProtected, list]) => {
    const parameters = typesInTag(context, list ?? "", owner).map((type, index): java.Parameter => {
      return { name: `arg${index}`, type, varargs: false, flags: 0, annotations: [], pos };
    });
    const args = parameters.map(({ name }): java.Name => ({ kind: "name", name, pos }));
    const call: java.ConstructorCall = {
      kind: "constructorCall",
      target: "super",
      outer: null,
      typeArgs: [],
      args,
      pos,
    };
    const header = emptyMethod({ name: "<init>", flags: isProtected ? Flag.protected : Flag.public, pos });
    return { ...header, parameters, body: { kind: "block", statements: [call], pos, end: pos } };
  });
}
