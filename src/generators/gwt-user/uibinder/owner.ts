/** What the owner of a template declares: its `@UiField`s, `@UiFactory` methods and `@UiHandler`s. */
import { annotationValues } from "../../declarations.ts";
import type { MethodInfo, PlaceInfo, TypeInfo } from "../../generator.ts";
import { annotationOf, type JavaTypes, signatureOf } from "../java-types.ts";
import { fail, type Mistakes } from "./mistakes.ts";
import { BINDER } from "./names.ts";

export interface OwnerField {
  readonly name: string;
  readonly type: TypeInfo;
  readonly isProvided: boolean;
  readonly place: PlaceInfo | null;
}

export interface Handler {
  readonly method: MethodInfo;
  readonly field: string;
}

export interface Owner {
  readonly fields: ReadonlyMap<string, OwnerField>;
  /** By the binary name of the class that each makes. */
  readonly factories: ReadonlyMap<string, MethodInfo>;
  readonly handlers: readonly Handler[];
}

export const NO_OWNER: Owner = { fields: new Map(), factories: new Map(), handlers: [] };

function marked(type: TypeInfo, annotation: string, types: JavaTypes, mistakes: Mistakes): MethodInfo[] {
  const methods = types.declaredMethods(type).filter((method) => annotationOf(method, `${BINDER}.${annotation}`));
  for (const { name, modifiers, place } of methods)
    if (modifiers.includes("private"))
      mistakes.attempt(() => fail(place, `the @${annotation} ${name} cannot be private`));
  return methods;
}

export function handlersOf(type: TypeInfo, types: JavaTypes, mistakes: Mistakes): Handler[] {
  const handlers = marked(type, "UiHandler", types, mistakes).flatMap((method) =>
    (annotationValues(method, `${BINDER}.UiHandler`) ?? []).map((field) => ({ method, field: String(field) })),
  );
  return [...new Map(handlers.map((handler) => [`${signatureOf(handler.method)} ${handler.field}`, handler])).values()];
}

export function ownerOf(type: TypeInfo, types: JavaTypes, mistakes: Mistakes): Owner {
  const fields = new Map<string, OwnerField>();
  for (const field of types.fields(type)) {
    const { name, place, modifiers } = field;
    const values = annotationOf(field, `${BINDER}.UiField`);
    if (values === null || fields.has(name)) continue;
    const isProvided = values.provided === true;
    fields.set(name, { name, place, isProvided, type: field.type });
    mistakes.attempt(() => {
      if (modifiers.includes("private")) fail(place, `the @UiField ${name} cannot be private`);
      if (modifiers.includes("final") && !isProvided)
        fail(
          place,
          `the @UiField ${name} is final, so the template cannot set it`,
          "write @UiField(provided = true), or remove final",
        );
    });
  }
  const factories = new Map<string, MethodInfo>();
  for (const method of marked(type, "UiFactory", types, mistakes)) {
    const earlier = factories.get(method.returnType.name);
    if (earlier === undefined) factories.set(method.returnType.name, method);
    else if (signatureOf(earlier) !== signatureOf(method))
      mistakes.attempt(() =>
        fail(method.place, `both ${earlier.name} and ${method.name} are a @UiFactory for ${method.returnType.source}`),
      );
  }
  return { fields, factories, handlers: handlersOf(type, types, mistakes) };
}
