/** Describes classes to generators. The members of a class are looked at only when a generator asks for them. */
import { once } from "../collections/once.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { tagsOf } from "../frontend/reflection/javadoc-tags.ts";
import type * as Syntax from "../frontend/syntax/ast.ts";
import { Flag, hasFlag, modifiersOf } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type * as Symbols from "../frontend/types/annotations.ts";
import { describe, qualifiedName } from "../frontend/types/describe.ts";
import { MethodLookup } from "../frontend/types/member-lookup.ts";
import { asSupertype, type MethodType, methodType, someType } from "../frontend/types/substitution.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import { type ClassType, erasedName, erasure, type Type } from "../frontend/types/types.ts";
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

/** The direct supertypes. One that is internal to the JRE gives way to its own. */
function visibleParents(type: ClassType): ClassType[] {
  const { superclass, interfaces } = type.symbol;
  return [superclass ?? [], interfaces].flat().flatMap((declared) => {
    const parent = type === type.symbol.self ? declared : (asSupertype(type, declared.symbol) ?? declared);
    return hasFlag(parent.symbol, Flag.internal) ? visibleParents(parent) : [parent];
  });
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

  #isOfJdk(symbol: ClassSymbol): boolean {
    if (symbol.enclosing !== null) return this.#isOfJdk(symbol.enclosing);
    return isOfJdk(symbol) || this.table.jdk.hasClass(symbol.packageName, symbol.simpleName);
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
    const parents = visibleParents(symbol.self);
    const isClass = (parent: ClassType) => !parent.symbol.isInterface;
    return {
      ...this.#declaration(symbol, symbol, symbol.annotations, this.table.sourceOf(symbol)?.syntax),
      canonicalName: qualifiedName(symbol),
      simpleName: symbol.simpleName,
      packageName: symbol.packageName,
      form: symbol.form,
      isOfJdk: this.#isOfJdk(symbol),
      typeParameters: symbol.typeParameters.map(({ name }) => name),
      enclosing: symbol.enclosing?.name ?? null,
      superclass: symbol.isInterface ? null : (parents.filter(isClass).map(typeInfo)[0] ?? null),
      interfaces: parents.filter((parent) => !isClass(parent)).map(typeInfo),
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
    annotations: readonly Symbols.Annotation[],
    written: Written | undefined,
  ): DeclarationInfo {
    const file = this.table.homeOf(owner)?.file;
    return {
      name,
      modifiers: modifiersOf({ flags }),
      tags: tagsOf(written?.doc ?? ""),
      annotations: annotations.map((annotation) => this.#annotation(annotation)),
      place: file === undefined || written === undefined ? null : { file, offset: written.pos },
    };
  }

  #annotation({ type, values }: Symbols.Annotation): AnnotationInfo {
    const symbol = this.table.findDeclared(type) ?? this.table.placeholders.get(type);
    const defaults = once(() =>
      [...(symbol?.methods.values() ?? [])].flat().flatMap((element) => {
        const { defaultValue } = element.details();
        return defaultValue === null ? [] : [[element.name, this.#value(defaultValue)] as const];
      }),
    );
    return {
      type: symbol === undefined ? type : qualifiedName(symbol),
      values: Object.fromEntries(values.map(([name, value]) => [name, this.#value(value)])),
      get defaults() {
        return Object.fromEntries(defaults());
      },
    };
  }

  #value(value: Symbols.AnnotationValue): AnnotationValue {
    switch (value.kind) {
      case "constant":
        if (value.type === "char") return String.fromCharCode(Number(value.value));
        return typeof value.value === "bigint" ? String(value.value) : value.value;
      case "enum":
      case "class":
        return value.name;
      case "array":
        return value.values.map((item) => this.#value(item));
      case "annotation":
        return this.#annotation(value);
      case "error":
        return "";
    }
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
      ...this.#declaration(
        field.owner,
        field,
        field.annotations(),
        syntax?.kind === "initializer" ? undefined : syntax,
      ),
      type: typeInfo(field.type),
    };
  }

  #method(method: MethodSymbol, type: MethodType): MethodInfo {
    const found = this.#syntaxOf(method);
    const syntax = found?.kind === "method" ? found : undefined;
    const parameters = type.parameters.map((parameter, index) => {
      const written = syntax?.parameters[index];
      const { name = null, annotations = [] } = method.details().parameters[index] ?? {};
      return {
        ...this.#declaration(
          method.owner,
          { name: name ?? `arg${index}`, flags: written?.flags ?? 0 },
          annotations,
          written,
        ),
        type: typeInfo(parameter),
      };
    });
    const types = { parameters, returnType: typeInfo(type.returnType), throws: type.throws.map(typeInfo) };
    return {
      ...this.#declaration(method.owner, method, method.details().annotations, syntax),
      owner: method.owner.name,
      ...types,
    };
  }
}
