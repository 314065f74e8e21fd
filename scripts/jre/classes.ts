/** A TypeScript class, with the interface and the namespace that merge with it, as a Java class. */

import type * as ts from "@babel/types";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { Flag, hasFlag } from "../../src/frontend/syntax/flags.ts";
import { releaseFlags } from "../../src/frontend/syntax/releases.ts";
import { type Context, inClosure } from "./context.ts";
import { forwardingConstructors, translateMembers } from "./members.ts";
import { declaredTypeParameters, translateTypeParameter, withTypeVariables } from "./methods.ts";
import { at, type ClassEntry, DialectError } from "./modules.ts";
import { releaseOfClass, withRelease } from "./releases.ts";
import { namedType, translateReference } from "./types.ts";

const FORMS: readonly java.ClassForm[] = ["interface", "enum", "annotation"];

export function plainClass(name: string, flags: number, members: java.Member[], pos: number): java.ClassDeclaration {
  return {
    kind: "class",
    form: "class",
    name,
    flags,
    annotations: [],
    doc: null,
    typeParameters: [],
    superclass: null,
    interfaces: [],
    permits: [],
    components: [],
    members,
    pos,
    end: pos,
  };
}

export function translateAnonymousClass(context: Context, node: ts.ClassExpression): java.ClassDeclaration {
  return plainClass("", 0, translateMembers(inClosure(context), node.body, "class"), at(node));
}

/** The class, and after it the interfaces that hold its lazy constants. */
export function translateClass(outer: Context, entry: ClassEntry, isMember: boolean): java.ClassDeclaration[] {
  const { node, tags } = entry;
  if (node.implements?.length) throw new DialectError(node, "list a class's interfaces in a merged interface");
  const form = FORMS.find((tag) => tags.has(tag)) ?? "class";
  const declared = declaredTypeParameters(node);
  const context = withTypeVariables(outer, declared);
  const inner: Context = { ...outer, scope: new Map([...outer.scope, ...entry.nested]) };
  const members = [
    ...forwardingConstructors(context, tags.get("constructors") ?? "", node),
    ...translateMembers(context, node.body, form),
    ...[...entry.nested.values()].flatMap((nested) =>
      nested.kind === "class" ? translateClass(inner, nested, true) : [],
    ),
  ];
  const name = entry.path.at(-1) ?? "";
  const holders = members.filter(isLazyConstant).map((constant) => constantHolder(name, constant, isMember));
  const interfaces = [
    ...(entry.merged?.extends ?? []).map((type) => translateReference(context, type.expression, type.typeParameters)),
    ...holders.map((holder) => namedType([...entry.path.slice(0, -1), holder.name], holder.pos)),
  ];
  const superName = form === "class" ? node.superClass : null;
  const own = members.filter((member) => !isLazyConstant(member));
  const translated: java.ClassDeclaration = {
    ...plainClass(
      name,
      classFlags(entry, form, isMember),
      own.map((member) => withRelease(name, member)),
      at(node.id ?? node),
    ),
    form,
    annotations: metaAnnotations(entry),
    typeParameters: declared.map((parameter) => translateTypeParameter(context, parameter)),
    superclass: superName ? translateReference(context, superName, node.superTypeParameters) : null,
    interfaces,
    end: (node.end ?? 1) - 1,
  };
  return [translated, ...holders];
}

/** What the tags `@target`, `@retention` and `@jsinterop` stand for. */
function metaAnnotations({ node, tags }: ClassEntry): java.Annotation[] {
  const pos = at(node);
  const inPackage = ["lang", "annotation"];
  const annotation = (tag: string, type: string, enumeration: string): java.Annotation[] => {
    const values = tags
      .get(tag)
      ?.match(/\w+/g)
      ?.map((constant) =>
        [...inPackage, enumeration, constant].reduce<java.Expression>(
          (target, name) => ({ kind: "select", target, name, pos }),
          { kind: "name", name: "java", pos },
        ),
      );
    if (values === undefined) return [];
    const value: java.ElementValue = (values.length === 1 && values[0]) || { kind: "elementArray", values, pos };
    const elements = [{ name: "value", value, pos }];
    return [{ kind: "annotation", type: namedType(["java", ...inPackage, type], pos), elements, pos }];
  };
  const interop = tags.get("jsinterop");
  if (interop !== undefined)
    return [{ kind: "annotation", type: namedType(["jsinterop", "annotations", interop], pos), elements: [], pos }];
  return [...annotation("target", "Target", "ElementType"), ...annotation("retention", "Retention", "RetentionPolicy")];
}

function classFlags({ node, tags, exported, path }: ClassEntry, form: java.ClassForm, isMember: boolean): number {
  let flags = Flag.public;
  if (isMember) flags |= Flag.static;
  if (form === "class" && node.abstract) flags |= Flag.abstract;
  if (form === "class" && tags.has("final")) flags |= Flag.final;
  if (tags.has("overlay")) flags |= Flag.overlay;
  if (!exported || tags.has("internal") || path[0] === "gwtc") flags |= Flag.internal;
  return flags | releaseFlags(isMember ? 4 : releaseOfClass(path));
}

function isLazyConstant(member: java.Member): member is java.FieldDeclaration {
  if (member.kind !== "field" || !hasFlag(member, Flag.static) || !hasFlag(member, Flag.final)) return false;
  return member.init !== null && member.init.kind !== "literal" && member.type.kind !== "primitive";
}

/**
 * A class inherits the fields of its interfaces, but does not initialize them (JLS 12.4.1). In an interface of its
 * own, `Integer.TYPE` costs nothing until a program reads it.
 */
function constantHolder(owner: string, constant: java.FieldDeclaration, isMember: boolean): java.ClassDeclaration {
  const flags = Flag.public | Flag.internal | (isMember ? Flag.static : 0);
  const member = { ...constant, flags: (constant.flags & ~(Flag.private | Flag.protected)) | Flag.public };
  return { ...plainClass(`${owner}_${constant.name}`, flags, [member], constant.pos), form: "interface" };
}
