/** Answers questions about Java's types from what a generator can see: subtypes, inherited members and type arguments. */
import { interned } from "../../collections/interned.ts";
import type {
  AnnotationInfo,
  ClassInfo,
  DeclarationInfo,
  GeneratorContext,
  MethodInfo,
  TypeInfo,
  VariableInfo,
} from "../generator.ts";

export const OBJECT = "java.lang.Object";
export const STRING = "java.lang.String";

/** The class that boxes each primitive type. */
export const BOXES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    boolean: "Boolean",
    byte: "Byte",
    char: "Character",
    short: "Short",
    int: "Integer",
    long: "Long",
    float: "Float",
    double: "Double",
  }).map(([name, box]) => [name, `java.lang.${box}`]),
);

/** The name of a primitive type for that of its box; any other name as it is. */
export function unboxed(name: string): string {
  return [...BOXES].find(([, box]) => box === name)?.[0] ?? name;
}

/** The raw type with this binary name. */
export function rawType(name: string): TypeInfo {
  return { name, source: name.replaceAll("$", "."), typeArguments: [], variable: null };
}

export function simpleNameOf({ name }: Pick<TypeInfo, "name">): string {
  return name.replace(/.*[.$]/, "");
}

/** With the defaults of the elements that are not written. Null if the declaration lacks the annotation. */
export function annotationOf(declaration: DeclarationInfo, type: string): AnnotationInfo["values"] | null {
  const found = declaration.annotations.find((annotation) => annotation.type === type);
  return found === undefined ? null : { ...found.defaults, ...found.values };
}

export function signatureOf({ name, parameters }: MethodInfo): string {
  return `${name}(${parameters.map(({ type }) => type.name)})`;
}

/** Two types with the same key are the same type. */
export function keyOf({ name, source, typeArguments, variable }: TypeInfo): string {
  return variable ?? `${source.startsWith("?") ? "?" : ""}${name}<${typeArguments.map(keyOf)}>`;
}

type Bindings = ReadonlyMap<string, TypeInfo>;

function substitute(type: TypeInfo, bindings: Bindings): TypeInfo {
  const bound = type.variable === null ? undefined : bindings.get(type.variable);
  if (bound === undefined)
    return { ...type, typeArguments: type.typeArguments.map((each) => substitute(each, bindings)) };
  // `?` says less than the variable's own bound.
  if (bound.name === OBJECT && type.name !== OBJECT) return type;
  const brackets = /(\[\])*$/.exec(type.name)?.[0] ?? "";
  return { ...bound, name: bound.name + brackets, source: bound.source + brackets };
}

interface Supertype {
  readonly info: ClassInfo;
  readonly type: TypeInfo;
  readonly bindings: Bindings;
}

export class JavaTypes {
  readonly #methods = new Map<string, readonly MethodInfo[]>();

  constructor(private readonly context: GeneratorContext) {}

  classOf({ name }: Pick<TypeInfo, "name">): ClassInfo | null {
    return BOXES.has(name) || name.endsWith("[]") || name === "void" ? null : this.context.findClass(name);
  }

  /** Its erasure, as source writes it. */
  erasure({ name }: Pick<TypeInfo, "name">): string {
    if (name.endsWith("[]")) return `${this.erasure({ name: name.slice(0, -2) })}[]`;
    return this.classOf({ name })?.canonicalName ?? name;
  }

  /** Whether the erasure is a subtype of the class with that binary name. */
  is(type: Pick<TypeInfo, "name">, name: string): boolean {
    if (type.name === name || (name === OBJECT && type.name !== "void")) return true;
    if (type.name.endsWith("[]") && name.endsWith("[]"))
      return this.is({ name: type.name.slice(0, -2) }, name.slice(0, -2));
    return this.classOf(type)?.ancestors.includes(name) ?? false;
  }

  /** The type as one of its supertypes, with that one's arguments. */
  asSupertype(type: TypeInfo, name: string): TypeInfo | null {
    return this.supertypes(type).find(({ info }) => info.name === name)?.type ?? null;
  }

  /** The type itself and then all its supertypes, the nearer ones first. */
  supertypes(type: TypeInfo): Supertype[] {
    const found = new Map<string, Supertype>();
    const queue = [type];
    for (const next of queue) {
      const info = found.has(next.name) ? null : this.classOf(next);
      if (info === null) continue;
      const bindings = new Map(next.typeArguments.map((argument, at) => [info.typeParameters[at] ?? "", argument]));
      found.set(next.name, { info, type: next, bindings });
      queue.push(
        ...[...info.interfaces, ...(info.superclass ? [info.superclass] : [])].map((each) =>
          substitute(each, bindings),
        ),
      );
    }
    return [...found.values()];
  }

  /** Its own and those of its supertypes, overridden ones too, with the types that they have as members of this one. */
  declaredMethods(type: TypeInfo): readonly MethodInfo[] {
    const key = `${type.name} ${keyOf(type)}`;
    const methods =
      this.#methods.get(key) ??
      this.#classesFirst(type).flatMap(({ info, bindings }) =>
        bindings.size === 0
          ? info.methods
          : info.methods.map((method) => ({
              ...method,
              returnType: substitute(method.returnType, bindings),
              parameters: method.parameters.map((each) => ({ ...each, type: substitute(each.type, bindings) })),
            })),
      );
    this.#methods.set(key, methods);
    return methods;
  }

  /** Those that `wanted` accepts, but for private and overridden ones. */
  methods(type: TypeInfo, wanted: (method: MethodInfo) => boolean): MethodInfo[] {
    const nearest = new Map<string, MethodInfo>();
    for (const method of this.declaredMethods(type))
      if (!method.modifiers.includes("private") && wanted(method)) interned(nearest, signatureOf(method), () => method);
    return [...nearest.values()];
  }

  /** Its own and those that it inherits or hides, the nearer ones first. */
  fields(type: TypeInfo): (VariableInfo & { readonly owner: string })[] {
    return this.#classesFirst(type).flatMap(({ info, bindings }) =>
      info.fields.map((field) => ({ ...field, owner: info.name, type: substitute(field.type, bindings) })),
    );
  }

  #classesFirst(type: TypeInfo): Supertype[] {
    const all = this.supertypes(type);
    return [
      ...all.filter(({ info }) => info.form !== "interface"),
      ...all.filter(({ info }) => info.form === "interface"),
    ];
  }
}
