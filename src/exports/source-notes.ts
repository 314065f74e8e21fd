/** What only the source says about a declaration: its Javadoc, and which of its types may be null. */

import type { ClassTable } from "../frontend/declare/class-table.ts";
import type { Modifiers, TypeNode } from "../frontend/syntax/ast.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Place } from "../modules/xml.ts";

/** It has the form of a type: `parts` are for the arguments, or for the element of an array. */
export interface Nullness {
  readonly is?: "nullable" | "never null";
  readonly parts?: readonly Nullness[];
}

export interface Notes {
  readonly doc: string | null;
  readonly isDeprecated: boolean;
  readonly result: Nullness;
  readonly parameters: readonly Nullness[];
  readonly place: Place | null;
}

/** Each library has its own, so they go by their simple names. */
const NULLABLE = /^(?:Nullable\w*|CheckForNull)$/;
const NEVER_NULL = /^(?:NonNull|Nonnull|NotNull)$/;
const ANNOTATIONS_AT_END = /(?:@[\w.]+\s*)+$/;

function nullnessOf(names: readonly string[]): Nullness["is"] {
  return names.some((name) => NULLABLE.test(name))
    ? "nullable"
    : names.some((name) => NEVER_NULL.test(name))
      ? "never null"
      : undefined;
}

export function notesOn(target: ClassSymbol | FieldSymbol | MethodSymbol, classes: ClassTable): Notes {
  const owner = "owner" in target ? target.owner : target;
  const [source, file] = [classes.sourceOf(owner), classes.homeOf(owner)?.file];
  if (source === undefined || file === undefined)
    return { doc: null, isDeprecated: false, result: {}, parameters: [], place: null };
  // The parser drops the annotations inside a type, but knows where each part begins.
  const namesIn = (text: string) => Array.from(text.matchAll(/@(?:\w+\.)*(\w+)/g), ([, name = ""]) => name);
  const inType = (node: TypeNode | null): Nullness => {
    if (node === null || node.kind === "primitive") return {};
    if (node.kind === "wildcard") return inType(node.upper ?? node.lower);
    if (node.kind === "array") return { parts: [{ parts: inType(node.element).parts }] };
    const before = node.qualifier
      ? /^\.\s*(?:@[\w.]+\s*)*/.exec(file.text.slice(node.pos, node.pos + 80))
      : ANNOTATIONS_AT_END.exec(file.text.slice(Math.max(0, node.pos - 80), node.pos));
    return { is: nullnessOf(namesIn(before?.[0] ?? "")), parts: node.args?.map(inType) };
  };
  const declared = ({ annotations, pos }: Modifiers & { readonly pos: number }, type: TypeNode | null): Nullness => {
    const onBrackets =
      /(?:@[\w.]+\s*)+(?:\[\s*\]|\.\.\.)\s*$/.exec(file.text.slice(Math.max(0, pos - 80), pos))?.[0] ?? "";
    const written = inType(type);
    return {
      ...written,
      is: nullnessOf([...annotations.map((each) => each.type.name), ...namesIn(onBrackets)]) ?? written.is,
    };
  };
  const { components } = source.syntax;
  const syntax =
    target === owner ? source.syntax : [...source.members().symbols].find(([, symbol]) => symbol === target)?.[0];
  if (syntax === undefined || syntax.kind === "initializer") {
    const component = components.find(({ name }) => name === target.name);
    const parameters = target.name === "<init>" ? components.map((each) => declared(each, each.type)) : [];
    const result = component === undefined ? {} : declared(component, component.type);
    return { doc: null, isDeprecated: false, result, parameters, place: { file, offset: source.syntax.pos } };
  }
  const parameters = syntax.kind !== "method" ? [] : syntax.compact ? components : syntax.parameters;
  return {
    doc: syntax.doc,
    isDeprecated: syntax.annotations.some(({ type }) => type.name === "Deprecated"),
    result: declared(
      syntax,
      syntax.kind === "method" ? syntax.returnType : syntax.kind === "field" ? syntax.type : null,
    ),
    parameters: parameters.map((each) => declared(each, each.type)),
    place: { file, offset: syntax.pos },
  };
}
