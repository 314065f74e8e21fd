/** Finds the interfaces and enums that an `AutoBeanFactory` reaches, and what each method of a bean does. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, DeclarationInfo, GeneratorContext, MethodInfo, TypeInfo } from "../../generator.ts";
import { type JavaTypes, OBJECT, rawType, signatureOf, unboxed } from "../java-types.ts";
import { isValueType } from "../value-types.ts";

export const SHARED = "com.google.web.bindery.autobean.shared";
export const IMPL = "com.google.web.bindery.autobean.gwt.client.impl";
export const AUTO_BEAN = `${SHARED}.AutoBean`;
export const FACTORY = `${SHARED}.AutoBeanFactory`;

const CONTAINERS = ["java.util.Collection", "java.util.Map"];
const OBJECT_METHODS = [`equals(${OBJECT})`, "hashCode()", "toString()"];

export type BeanMethod = { readonly method: MethodInfo } & (
  | { readonly kind: "getter" | "setter"; readonly property: string }
  /** `implementation` is a static method of a category. */
  | { readonly kind: "call"; readonly implementation: MethodInfo | null }
);

export interface Bean {
  readonly info: ClassInfo;
  /** Of the methods of `Object`, only those that a category implements. */
  readonly methods: readonly BeanMethod[];
  /** The methods that need an object to delegate to. */
  readonly unimplemented: readonly MethodInfo[];
  /** A category's `__intercept`, which sees each result. */
  readonly interceptor: MethodInfo | null;
}

export function isObjectMethod(method: MethodInfo): boolean {
  return OBJECT_METHODS.includes(signatureOf(method));
}

/** What `@PropertyName` says, or else `usual`. */
export function nameInPayload(declaration: DeclarationInfo, usual: string): string {
  return String(annotationValues(declaration, `${AUTO_BEAN}.PropertyName`)?.[0] ?? usual);
}

export class BeanModel {
  readonly beans = new Map<string, Bean>();
  readonly enums = new Set<ClassInfo>();
  readonly categories: readonly ClassInfo[];
  /** The interfaces whose instances a bean returns as they are. */
  readonly unwrapped: readonly string[];

  constructor(
    factory: ClassInfo,
    readonly types: JavaTypes,
    context: GeneratorContext,
  ) {
    const named = (annotation: string): ClassInfo[] =>
      (annotationValues(factory, annotation) ?? []).flatMap((name) => {
        const info = context.findClass(String(name));
        if (info === null) context.error(`${name} is not on the source path`, factory.place);
        return info ?? [];
      });
    this.categories = named(`${FACTORY}.Category`);
    this.unwrapped = [AUTO_BEAN, ...named(`${FACTORY}.NoWrap`).map(({ name }) => name)];
    for (const info of named(`${SHARED}.impl.EnumMap.ExtraEnums`)) this.enums.add(info);
    for (const { modifiers, canonicalName, place } of this.categories)
      if (!modifiers.includes("public")) context.error(`the category ${canonicalName} must be public`, place);
  }

  /** Whether the values of the type are put into beans. */
  isWrapped(type: TypeInfo): boolean {
    return this.#isBeanType(type) && !this.isUnwrapped(type);
  }

  isUnwrapped(type: Pick<TypeInfo, "name">): boolean {
    return this.unwrapped.some((name) => this.types.is(type, name));
  }

  /** Adds it, and all that its methods return. */
  add(info: ClassInfo): Bean {
    const known = this.beans.get(info.name);
    if (known !== undefined) return known;
    const methods = this.#methodsOf(info);
    const bean = {
      info,
      methods,
      unimplemented: methods.flatMap((each) => (each.kind === "call" && !each.implementation ? each.method : [])),
      interceptor: this.#inCategory(info, "__intercept", [OBJECT]),
    };
    this.beans.set(info.name, bean);
    for (const { method } of methods) this.#reach(method.returnType);
    return bean;
  }

  #isBeanType(type: TypeInfo): boolean {
    return this.types.classOf(type)?.form === "interface" && !isValueType(type, this.types);
  }

  #reach(type: TypeInfo, around: readonly string[] = []): void {
    const info = this.types.classOf(type);
    if (info?.form === "enum") this.enums.add(info);
    if (info !== null && this.#isBeanType(type)) this.add(info);
    // As in `interface Tree extends List<Tree>`, a container may be its own element.
    if (around.includes(type.source)) return;
    for (const name of CONTAINERS)
      for (const argument of this.types.asSupertype(type, name)?.typeArguments ?? [])
        this.#reach(argument, [...around, type.source]);
  }

  #methodsOf(info: ClassInfo): BeanMethod[] {
    const { types } = this;
    const declared = types.declaredMethods(rawType(info.name));
    // Of those that several interfaces declare, the one with the narrowest result implements all.
    const narrowest = (method: MethodInfo): MethodInfo =>
      declared
        .filter((other) => signatureOf(other) === signatureOf(method))
        .reduce((best, other) => (types.is(best.returnType, other.returnType.name) ? best : other), method);
    const own = info.abstractMethods.filter((method) => !isObjectMethod(method)).map(narrowest);
    // Its default throws, where the wrapped iterator may be able to remove.
    const removal = info.name === "java.util.Iterator" ? info.methods.filter(({ name }) => name === "remove") : [];
    const ofObject = types.methods(rawType(OBJECT), isObjectMethod).map((method) => this.#describe(info, method));
    return [
      ...[...own, ...removal].map((method) => this.#describe(info, method)),
      ...ofObject.filter((each) => each.kind === "call" && each.implementation !== null),
    ];
  }

  #describe(bean: ClassInfo, method: MethodInfo): BeanMethod {
    const { name, parameters, returnType } = method;
    const [, prefix, rest = ""] = /^(get|is|has|set)(.+)/.exec(name) ?? [];
    const usual = /^\p{Lu}{2}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
    const property = nameInPayload(method, usual);
    const isVoid = returnType.name === "void";
    if (prefix === "set") {
      const returnsBean = returnType.name !== OBJECT && this.types.is(bean, returnType.name);
      if (parameters.length === 1 && (isVoid || returnsBean)) return { kind: "setter", method, property };
    } else if (prefix !== undefined && parameters.length === 0) {
      if (prefix === "get" ? !isVoid : unboxed(returnType.name) === "boolean")
        return { kind: "getter", method, property };
    }
    const argumentTypes = parameters.map(({ type }) => type.name);
    return { kind: "call", method, implementation: this.#inCategory(bean, name, argumentTypes) };
  }

  /** The first static method that takes the bean's `AutoBean`, and then such arguments. */
  #inCategory(bean: ClassInfo, name: string, argumentTypes: readonly string[]): MethodInfo | null {
    const takesBean = ({ name: parameter, typeArguments: [of] }: TypeInfo): boolean =>
      this.types.is({ name: AUTO_BEAN }, parameter) &&
      (of === undefined ||
        of.name === bean.name ||
        ((of.variable !== null || of.source.startsWith("?")) && this.types.is(bean, of.name)));
    const fits = ({ name: own, modifiers, parameters: [first, ...rest] }: MethodInfo): boolean =>
      own === name &&
      modifiers.includes("static") &&
      modifiers.includes("public") &&
      first !== undefined &&
      takesBean(first.type) &&
      rest.length === argumentTypes.length &&
      rest.every(({ type }, at) => this.types.is({ name: argumentTypes[at] ?? "" }, type.name));
    return this.categories.flatMap(({ methods }) => methods).find(fits) ?? null;
  }
}
