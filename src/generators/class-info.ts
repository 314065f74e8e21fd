/** Describes classes to generators. The members of a class are looked at only when a generator asks for them. */
import { checkValue } from "../frontend/check/arguments.ts";
import { codeEnvironment } from "../frontend/check/code-environment.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import type { Environment } from "../frontend/declare/environment.ts";
import { resolveType } from "../frontend/declare/type-names.ts";
import { tagsOf } from "../frontend/reflection/javadoc-tags.ts";
import type * as Syntax from "../frontend/syntax/ast.ts";
import { Flag, hasFlag, modifiersOf } from "../frontend/syntax/flags.ts";
import { describe, qualifiedName } from "../frontend/types/describe.ts";
import { MethodLookup } from "../frontend/types/member-lookup.ts";
import { type MethodType, methodType, someType } from "../frontend/types/substitution.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import { CHAR, erasedName, erasure, type Type } from "../frontend/types/types.ts";
import type {
  AnnotationInfo,
  AnnotationValue,
  ClassInfo,
  DeclarationInfo,
  MethodInfo,
  TypeInfo,
  VariableInfo,
} from "./generator.ts";

type Written = Syntax.Identifier & Syntax.Modifiers & { readonly doc?: string | null };

function typeInfo(type: Type): TypeInfo {
  const nameable = someType(type, ({ kind }) => kind === "variable") ? erasure(type) : type;
  const bound = type.kind === "wildcard" ? type.upper : type;
  const within = type.kind === "array" ? type.element : bound;
  const inner = within === type || within === null ? null : typeInfo(within);
  return {
    name: bound === null ? "java.lang.Object" : erasedName(bound),
    source: describe(nameable, qualifiedName),
    typeArguments: inner?.typeArguments ?? (type.kind === "class" ? type.args.map(typeInfo) : []),
    variable: inner?.variable ?? (type.kind === "variable" ? type.name : null),
  };
}

function annotationInfo(env: Environment, { type, elements }: Syntax.Annotation): AnnotationInfo {
  const values = elements.map(({ name, value }) => [name, elementValue(env, value)]);
  return { type: describe(resolveType(env, type), qualifiedName), values: Object.fromEntries(values) };
}

function elementValue(env: Environment, value: Syntax.ElementValue): AnnotationValue {
  if (value.kind === "annotation") return annotationInfo(env, value);
  if (value.kind === "elementArray") return value.values.map((item) => elementValue(env, item));
  const checked = checkValue(codeEnvironment(env, "initializer"), value);
  const { constant } = checked;
  if (constant === undefined)
    return checked.kind === "field"
      ? checked.symbol.name
      : checked.kind === "classLiteral"
        ? erasedName(checked.of)
        : "";
  if (checked.type === CHAR) return String.fromCharCode(Number(constant));
  return typeof constant === "bigint" ? String(constant) : constant;
}

export class ClassInfos {
  readonly #infos = new Map<ClassSymbol, ClassInfo>();
  readonly #syntaxes = new Map<FieldSymbol | MethodSymbol, Syntax.Member>();
  readonly #lookup = new MethodLookup(false);

  constructor(private readonly table: ClassTable) {}

  of(symbol: ClassSymbol): ClassInfo {
    let info = this.#infos.get(symbol);
    if (info === undefined) {
      info = this.#describe(symbol);
      this.#infos.set(symbol, info);
    }
    return info;
  }

  #describe(symbol: ClassSymbol): ClassInfo {
    const declared = (): MethodSymbol[] =>
      [...symbol.methods.values()].flat().filter((method) => !hasFlag(method, Flag.internal));
    const fields = once(() =>
      [...symbol.fields.values()].filter((field) => !hasFlag(field, Flag.internal)).map((field) => this.#field(field)),
    );
    const constructors = once(() =>
      declared()
        .filter(({ name }) => name === "<init>")
        .map((method) => this.#method(method, method)),
    );
    const methods = once(() =>
      declared()
        .filter(({ name }) => name !== "<init>")
        .map((method) => this.#method(method, method)),
    );
    const abstractMethods = once(() => this.#abstractMethods(symbol));
    return {
      ...this.#declaration(symbol, symbol, this.table.sourceOf(symbol)?.syntax),
      canonicalName: qualifiedName(symbol),
      simpleName: symbol.simpleName,
      packageName: symbol.packageName,
      form: symbol.form,
      typeParameters: symbol.typeParameters.map(({ name }) => name),
      enclosing: symbol.enclosing?.name ?? null,
      superclass: symbol.isInterface || symbol.superclass === null ? null : typeInfo(symbol.superclass),
      interfaces: symbol.interfaces.map(typeInfo),
      ancestors: symbol.ancestors.map(({ name }) => name),
      memberClasses: [...symbol.memberClasses.values()]
        .filter((member) => !hasFlag(member, Flag.internal))
        .map(({ name }) => name),
      get fields() {
        return fields();
      },
      get enumConstants() {
        return [...symbol.fields.values()].filter((field) => hasFlag(field, Flag.enumConstant)).map(({ name }) => name);
      },
      get constructors() {
        return constructors();
      },
      get methods() {
        return methods();
      },
      get abstractMethods() {
        return abstractMethods();
      },
    };
  }

  #abstractMethods(symbol: ClassSymbol): MethodInfo[] {
    const bySignature = new Map<string, MethodInfo>();
    for (const method of this.#lookup.abstractMethods(symbol)) {
      const type = methodType(method, symbol.self);
      const signature = `${method.name}(${type.parameters.map(erasedName)})`;
      if (!bySignature.has(signature)) bySignature.set(signature, this.#method(method, type));
    }
    return [...bySignature.values()];
  }

  #declaration(
    owner: ClassSymbol,
    { name, flags }: { name: string; flags: number },
    written: Written | undefined,
  ): DeclarationInfo {
    const body = this.table.sourceOf(owner)?.body;
    const modifiers = modifiersOf({ flags });
    if (body === undefined || written === undefined) return { name, modifiers, tags: [], annotations: [], place: null };
    const annotations = written.annotations.map((annotation) => annotationInfo({ ...body, silent: true }, annotation));
    return {
      name,
      modifiers,
      tags: tagsOf(written.doc ?? ""),
      annotations,
      place: { file: body.unit.syntax.file, offset: written.pos },
    };
  }

  #syntaxOf(member: FieldSymbol | MethodSymbol): Syntax.Member | undefined {
    if (!this.#syntaxes.has(member)) {
      for (const [syntax, symbol] of this.table.sourceOf(member.owner)?.members().symbols ?? [])
        this.#syntaxes.set(symbol, syntax);
    }
    return this.#syntaxes.get(member);
  }

  #field(field: FieldSymbol): VariableInfo {
    const syntax = this.#syntaxOf(field);
    return {
      ...this.#declaration(field.owner, field, syntax?.kind === "initializer" ? undefined : syntax),
      type: typeInfo(field.type),
    };
  }

  #method(method: MethodSymbol, type: MethodType): MethodInfo {
    const found = this.#syntaxOf(method);
    const syntax = found?.kind === "method" ? found : undefined;
    const parameters = type.parameters.map((parameter, index) => {
      const written = syntax?.parameters[index];
      return {
        ...this.#declaration(method.owner, written ?? { name: `arg${index}`, flags: 0 }, written),
        type: typeInfo(parameter),
      };
    });
    const types = { parameters, returnType: typeInfo(type.returnType), throws: type.throws.map(typeInfo) };
    return { ...this.#declaration(method.owner, method, syntax), owner: method.owner.name, ...types };
  }
}

function once<T>(compute: () => T): () => T {
  let result: { readonly value: T } | null = null;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}
