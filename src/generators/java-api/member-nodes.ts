/** The fields, methods and constructors of a type, with the types that they have as its members. */
import { once } from "../../collections/once.ts";
import { Flag, hasFlag, modifiersOf } from "../../frontend/syntax/flags.ts";
import { fieldType, methodType } from "../../frontend/types/substitution.ts";
import type { FieldSymbol, MethodSymbol } from "../../frontend/types/symbols.ts";
import type { ClassType } from "../../frontend/types/types.ts";
import { type AnnotationNode, annotationNode, annotationNodes } from "./annotation-nodes.ts";
import type { TypeModel } from "./type-model.ts";
import type { TypeNode } from "./type-nodes.ts";

interface VariableNode {
  readonly name: string;
  readonly type: TypeNode;
  readonly annotations: readonly AnnotationNode[];
}

interface MemberNode extends VariableNode {
  readonly owner: TypeNode;
  readonly modifiers: readonly string[];
}

interface FieldNode extends MemberNode {
  /** Negative unless it is the constant of an enum. */
  readonly ordinal: number;
}

/** `type` is that of its result. */
interface MethodNode extends MemberNode {
  readonly typeParameters: readonly TypeNode[];
  readonly parameters: readonly VariableNode[];
  readonly throws: readonly TypeNode[];
  readonly isVarArgs: boolean;
  /** For an element that has a default: its annotation, with no value given. */
  readonly defaults: AnnotationNode | null;
}

export interface MemberNodes {
  readonly fields: readonly FieldNode[];
  readonly methods: readonly MethodNode[];
  readonly constructors: readonly MethodNode[];
}

/** As in GWT, an interface shows only its abstract methods, since generators implement all that they find. */
export function membersOf(site: ClassType | null, owner: TypeNode, model: TypeModel): MemberNodes {
  if (site === null) return { fields: [], methods: [], constructors: [] };
  const { symbol } = site;
  const { enumConstants } = symbol;
  const field = (member: FieldSymbol): FieldNode => ({
    owner,
    name: member.name,
    modifiers: modifiersOf(member),
    type: model.of(fieldType(member, site)),
    ordinal: enumConstants.indexOf(member),
    get annotations() {
      return annotationNodes(member.annotations(), model);
    },
  });
  const method = (member: MethodSymbol): MethodNode => {
    const { typeParameters, parameters, returnType, throws } = methodType(member, site);
    const details = member.details();
    return {
      owner,
      name: member.name === "<init>" ? symbol.simpleName : member.name,
      modifiers: modifiersOf(member),
      typeParameters: model.declare(typeParameters, null),
      type: model.of(returnType),
      parameters: parameters.map((type, index) => ({
        name: details.parameters[index]?.name ?? `arg${index}`,
        type: model.of(type),
        annotations: annotationNodes(details.parameters[index]?.annotations ?? [], model),
      })),
      throws: throws.map((type) => model.of(type)),
      isVarArgs: hasFlag(member, Flag.varargs),
      annotations: annotationNodes(details.annotations, model),
      defaults: details.defaultValue && annotationNode({ kind: "annotation", type: symbol.name, values: [] }, model),
    };
  };
  const isShown = (member: FieldSymbol | MethodSymbol): boolean =>
    !hasFlag(member, Flag.internal) &&
    (member.kind === "field" || !symbol.isInterface || hasFlag(member, Flag.abstract));
  const callable = [...symbol.methods.values()].flat().filter(isShown);
  const fields = once(() => [...symbol.fields.values()].filter(isShown).map(field));
  const methods = once(() => callable.filter(({ name }) => name !== "<init>").map(method));
  return {
    get fields() {
      model.listener.noteMembers(symbol);
      return fields();
    },
    get methods() {
      model.listener.noteMembers(symbol);
      return methods();
    },
    constructors: callable.filter(({ name }) => name === "<init>").map(method),
  };
}
