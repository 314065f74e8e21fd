/** Finds the sub-editors of an editor, and the property of the edited object that each is for. */

import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import { annotationValues } from "../../declarations.ts";
import type { DeclarationInfo, GeneratorContext, MethodInfo, PlaceInfo, TypeInfo } from "../../generator.ts";
import { capitalized } from "../../source-text.ts";
import { BOXES, type JavaTypes, keyOf, simpleNameOf } from "../java-types.ts";
import { isValueType } from "../value-types.ts";

export const CLIENT = "com.google.gwt.editor.client";
const EDITOR = `${CLIENT}.Editor`;
const IS_EDITOR = `${CLIENT}.IsEditor`;

export interface Editor {
  readonly type: TypeInfo;
  readonly edited: TypeInfo;
  /** A plain leaf for a value has none. */
  readonly hasDelegate: boolean;
  readonly children: readonly SubEditor[];
  /** What a `CompositeEditor` makes for each of its elements. */
  readonly element: Editor | null;
}

export interface Step {
  /** Such as `name` or `asEditor()`. */
  readonly member: string;
  readonly type: TypeInfo;
}

export interface SubEditor {
  readonly editor: Editor;
  /** From its parent to it. */
  readonly access: readonly Step[];
  /** Such as `address.city`; empty for its parent's own object. */
  readonly path: string;
  /** The getters along the path. */
  readonly getters: readonly Step[];
  /** Null for a property that is only read. */
  readonly setter: Step | null;
}

function boxed({ name }: TypeInfo): string {
  return BOXES.get(name) ?? name;
}

export class EditorModel {
  readonly #known = new Map<string, Editor | null>();
  readonly #open = new Set<string>();

  constructor(
    private readonly types: JavaTypes,
    private readonly context: GeneratorContext,
  ) {}

  /** Null after a reported error. `edited` is what the editor itself says, unless it is given. */
  editor(type: TypeInfo, place: PlaceInfo | null, edited = this.#argument(type, EDITOR, 0)): Editor | null {
    if (edited === null) {
      this.context.error(`${simpleNameOf(type)} does not say what it edits`, place, "give it its type arguments");
      return null;
    }
    const key = `${keyOf(type)} ${keyOf(edited)}`;
    if (this.#open.has(key)) {
      this.context.error(
        `${simpleNameOf(type)} is a sub-editor of itself`,
        place,
        "mark this with @Editor.Ignore, or make it private",
      );
      return null;
    }
    if (!this.#known.has(key)) {
      this.#open.add(key);
      this.#known.set(key, this.#describe(type, edited, place));
      this.#open.delete(key);
    }
    return this.#known.get(key) ?? null;
  }

  /** Null for a raw type. */
  #argument(type: TypeInfo, supertype: string, index: number): TypeInfo | null {
    const found = this.types.asSupertype(type, supertype)?.typeArguments[index];
    return found === undefined || found.variable !== null ? null : found;
  }

  #describe(type: TypeInfo, edited: TypeInfo, place: PlaceInfo | null): Editor {
    const is = (name: string) => this.types.is(type, `${CLIENT}.${name}`);
    const [item, itemEditor] = [1, 2].map((index) => this.#argument(type, `${CLIENT}.CompositeEditor`, index));
    if (is("CompositeEditor") && !(item && itemEditor))
      this.context.error(
        `${simpleNameOf(type)} does not say what its elements are`,
        place,
        "give it its type arguments",
      );
    const children = is("LeafValueEditor") ? [] : this.#children(type, edited);
    const isPlain = children.length === 0 && !is("HasEditorDelegate") && !is("HasEditorErrors");
    return {
      type,
      edited,
      hasDelegate: !isPlain || !isValueType(edited, this.types),
      children,
      element: item && itemEditor ? this.editor(itemEditor, place, item) : null,
    };
  }

  #children(type: TypeInfo, edited: TypeInfo): SubEditor[] {
    const { types } = this;
    const isEditor = (member: TypeInfo) => types.is(member, EDITOR) || types.is(member, IS_EDITOR);
    const isFramework = ({ name }: MethodInfo) =>
      (name === "asEditor" && types.is(type, IS_EDITOR)) ||
      (name === "createEditorForTraversal" && types.is(type, `${CLIENT}.CompositeEditor`));
    const all = types.fields(type);
    const fields = all.filter((field) => isEditor(field.type) && all.find(({ name }) => name === field.name) === field);
    const methods = types.methods(
      type,
      (method) => method.parameters.length === 0 && isEditor(method.returnType) && !isFramework(method),
    );
    // Those of a class come before those of its superclass.
    const order = types.classOf(type)?.ancestors ?? [];
    return [
      ...fields.map((field) => ({ declaration: field, step: { member: field.name, type: field.type } })),
      ...methods.map((method) => ({
        declaration: method,
        step: { member: `${method.name}()`, type: method.returnType },
      })),
    ]
      .filter(({ declaration }) => !["private", "static"].some((each) => declaration.modifiers.includes(each)))
      .filter(({ declaration }) => annotationValues(declaration, `${EDITOR}.Ignore`) === null)
      .sort((a, b) => order.indexOf(a.declaration.owner) - order.indexOf(b.declaration.owner))
      .flatMap(({ declaration, step }) => this.#subEditors(declaration, step, edited));
  }

  /** A view that is both an `IsEditor` and an `Editor` gives two. */
  #subEditors(declaration: DeclarationInfo, step: Step, edited: TypeInfo): SubEditor[] {
    const { types, context } = this;
    const { name, place } = declaration;
    const path = String(annotationValues(declaration, `${EDITOR}.Path`)?.[0] ?? name.replace(/(?<=.)Editor$/, ""));
    const property = this.#property(edited, path, place);
    if (property === null) return [];
    const accesses = types.is(step.type, EDITOR) ? [[step]] : [];
    if (types.is(step.type, IS_EDITOR)) {
      const adapter = this.#argument(step.type, IS_EDITOR, 0);
      if (adapter === null)
        context.error(`${simpleNameOf(step.type)} does not say what it edits`, place, "give it its type arguments");
      else accesses.unshift([step, { member: "asEditor()", type: adapter }]);
    }
    const found = property.getters.at(-1)?.type ?? edited;
    return accesses.flatMap((access) => {
      const editor = this.editor((access.at(-1) ?? step).type, place);
      if (editor === null) return [];
      // An editor of a wider type, such as a NumberLabel<Number> for an int, only reads.
      const setters = property.setters.filter(({ type }) => types.is(editor.edited, boxed(type)));
      const setter = setters.find(({ type }) => type.name === found.name) ?? setters[0] ?? null;
      if (types.is({ name: boxed(found) }, editor.edited.name))
        return { editor, access, path, getters: property.getters, setter };
      context.error(`${name} edits ${editor.edited.source}, but the property "${path}" is ${found.source}`, place);
      return [];
    });
  }

  #property(edited: TypeInfo, path: string, place: PlaceInfo | null): { getters: Step[]; setters: Step[] } | null {
    const getters: Step[] = [];
    let setters: Step[] = [];
    for (const name of path === "" ? [] : path.split(".")) {
      const holder = getters.at(-1)?.type ?? edited;
      const methods = this.types.methods(holder, ({ modifiers }) => !modifiers.includes("static"));
      const readable = methods.filter(
        (method) =>
          method.parameters.length === 0 && method.returnType.name !== "void" && /^(get|is|has)./.test(method.name),
      );
      const [getter] = ["get", "is", "has"].flatMap((prefix) =>
        readable.filter((method) => method.name === prefix + capitalized(name)),
      );
      if (getter === undefined) {
        const properties = readable.map((method) =>
          method.name.replace(/^(?:get|is|has)(.)/, (_, first: string) => first.toLowerCase()),
        );
        const hints = [
          ...didYouMean(name, properties),
          "name another property with @Path, or mark this with @Editor.Ignore",
        ];
        this.context.error(`${simpleNameOf(holder)} has no getter for the property "${name}"`, place, ...hints);
        return null;
      }
      getters.push({ member: `${getter.name}()`, type: getter.returnType });
      setters = methods.flatMap((method) =>
        method.name === `set${capitalized(name)}` && method.parameters.length === 1
          ? method.parameters.map(({ type }) => ({ member: method.name, type }))
          : [],
      );
    }
    return { getters, setters };
  }
}
