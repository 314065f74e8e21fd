/** The symbol of a class from a class file, as its source would give it: what the compiler has added is left out. */
import { once } from "../../collections/once.ts";
import type { ClassForm } from "../syntax/ast.ts";
import { Flag, INHERITED_FLAGS } from "../syntax/flags.ts";
import type { Annotation, MethodDetails } from "../types/annotations.ts";
import type {
  ClassCompleter,
  ClassIdentity,
  ClassSymbol,
  FieldSymbol,
  Members,
  MethodSymbol,
  Supertypes,
} from "../types/symbols.ts";
import type { TypeVariable } from "../types/types.ts";
import { Access, type ClassFile, type FileField, type FileMethod, type NestedClass, orDamaged } from "./class-file.ts";
import { Damage } from "./reader.ts";
import { parametersOfDescriptor, SignatureParser, type SignatureScope } from "./signature-syntax.ts";

/** The bits that a kind of declaration may have, each with its flag (JVMS 4.1, 4.5, 4.6). */
const COMMON_BITS = { 1: Flag.public, 2: Flag.private, 4: Flag.protected, 8: Flag.static, 16: Flag.final };
const CLASS_BITS = { ...COMMON_BITS, 1024: Flag.abstract };
const FIELD_BITS = { ...COMMON_BITS, 64: Flag.volatile, 128: Flag.transient, 16384: Flag.enumConstant };
const METHOD_BITS = { ...CLASS_BITS, 32: Flag.synchronized, 128: Flag.varargs, 256: Flag.native };

function flagsOf(access: number, bits: Readonly<Record<number, number>>): number {
  return Object.entries(bits).reduce((flags, [bit, flag]) => (access & Number(bit) ? flags | flag : flags), 0);
}

function isWritten({ access }: { readonly access: number }): boolean {
  return (access & Access.synthetic) === 0;
}

function formOf({ access, components }: ClassFile): ClassForm {
  if (access & Access.annotation) return "annotation";
  if (access & Access.interface) return "interface";
  if (access & Access.enum) return "enum";
  return components === null ? "class" : "record";
}

export function identityOf(
  file: ClassFile,
  nesting: NestedClass | undefined,
  enclosing: ClassSymbol | null,
): ClassIdentity {
  const { name } = file;
  const dot = name.lastIndexOf(".");
  return {
    name,
    simpleName: nesting?.simpleName ?? name.slice(dot + 1),
    packageName: name.slice(0, Math.max(dot, 0)),
    form: formOf(file),
    flags: flagsOf((nesting ?? file).access, CLASS_BITS) | (file.permitted === null ? 0 : Flag.sealed) | Flag.codeless,
    nesting: enclosing === null ? "top" : "member",
    enclosing,
  };
}

export class CompiledCompleter implements ClassCompleter {
  #parents: readonly ClassSymbol[] | null = null;

  constructor(
    private readonly symbol: ClassSymbol,
    private readonly file: ClassFile,
    private readonly displayPath: string,
    private readonly classes: Omit<SignatureScope, "variableNamed">,
  ) {}

  /** The type parameters and the supertypes, which one signature gives. */
  readonly #head = this.#part(() => {
    const parser = this.#parser(this.file.signature ?? "", this.symbol.enclosing);
    return { typeParameters: parser.typeParameters(), supertypes: parser.supertypes() };
  });

  typeParameters(): readonly TypeVariable[] {
    return this.#head().typeParameters;
  }

  parents(): readonly ClassSymbol[] {
    if (this.#parents === null) {
      const { superclass, interfaces } = this.file;
      const parents = [superclass ?? "java.lang.Object", ...interfaces].map((name) => this.classes.classNamed(name));
      this.#parents = parents;
      orDamaged(this.displayPath, () => this.#refuseCycle());
      for (const parent of parents) this.symbol.flags |= parent.flags & INHERITED_FLAGS;
    }
    return this.#parents;
  }

  #refuseCycle(): void {
    const above = new Set(this.parents());
    // The set's iterator also gives what is added meanwhile.
    for (const each of above) for (const parent of each.parents) above.add(parent);
    if (above.has(this.symbol)) throw new Damage(`${this.symbol.name} inherits from itself`);
  }

  readonly supertypes = this.#part((): Supertypes => {
    const generic = this.#head().supertypes;
    const [superclass = null, ...interfaces] = this.parents().map(
      (parent) => generic.find(({ symbol }) => symbol === parent) ?? parent.raw,
    );
    return { superclass, interfaces };
  });

  readonly members = this.#part((): Members => {
    const fields = new Map(this.file.fields.filter(isWritten).map((field) => [field.name, this.#field(field)]));
    const methods = new Map<string, MethodSymbol[]>();
    for (const method of this.file.methods) {
      if (isWritten(method) && method.name !== "<clinit>")
        methods.set(method.name, [...(methods.get(method.name) ?? []), this.#method(method)]);
    }
    return { fields, methods, components: this.file.components?.flatMap((name) => fields.get(name) ?? []) ?? [] };
  });

  readonly memberClasses = this.#part(() => {
    const own = this.file.nested.filter((nested) => nested.outer === this.symbol.name && isWritten(nested));
    return new Map(own.map(({ name, simpleName }) => [simpleName ?? "", this.classes.classNamed(name)]));
  });

  /** The bodies of an enum's constants are not among them. */
  permitted(): readonly ClassSymbol[] {
    return this.symbol.form === "enum" ? [] : (this.file.permitted?.map((name) => this.classes.classNamed(name)) ?? []);
  }

  annotations(): readonly Annotation[] {
    return this.file.annotations;
  }

  /** The text may name the type parameters of `owner`, and of the classes around that. */
  #parser(text: string, owner: ClassSymbol | null): SignatureParser {
    return new SignatureParser(text, { ...this.classes, variableNamed: (name) => variableOf(owner, name) });
  }

  #part<T>(compute: () => T): () => T {
    return once(() => orDamaged(this.displayPath, compute));
  }

  #field({ name, access, signature, descriptor, constant, annotations }: FileField): FieldSymbol {
    const flags = flagsOf(access, FIELD_BITS);
    return {
      kind: "field",
      owner: this.symbol,
      name,
      flags,
      type: this.#parser(signature ?? descriptor, this.symbol).field(),
      constant: () => ((flags & Flag.final) === 0 ? undefined : constant),
      annotations: () => annotations,
    };
  }

  #method(method: FileMethod): MethodSymbol {
    const { name, access, signature, descriptor, exceptions, defaultValue } = method;
    const { symbol } = this;
    let flags = flagsOf(access, METHOD_BITS);
    if (symbol.isInterface && (flags & (Flag.abstract | Flag.static | Flag.private)) === 0) flags |= Flag.default;
    const type = this.#parser(signature ?? descriptor, symbol).method();
    // A constructor first takes the name and the ordinal of an enum constant, or the enclosing instance.
    const added = name !== "<init>" ? 0 : symbol.form === "enum" ? 2 : symbol.isInner ? 1 : 0;
    const count = parametersOfDescriptor(descriptor).length - added;
    const parameters = type.parameters.slice(Math.max(0, type.parameters.length - count));
    if ((flags & Flag.varargs) !== 0 && parameters.at(-1)?.kind !== "array") flags &= ~Flag.varargs;
    return {
      kind: "method",
      owner: symbol,
      name,
      flags,
      typeParameters: type.typeParameters,
      parameters,
      returnType: type.returnType,
      throws: type.throws.length > 0 ? type.throws : exceptions.map((each) => this.classes.classNamed(each).raw),
      hasDefault: defaultValue !== null,
      details: () => detailsOf(method, parameters.length),
    };
  }
}

function variableOf(symbol: ClassSymbol | null, name: string): TypeVariable | undefined {
  if (symbol === null) return undefined;
  return symbol.typeParameters.find((variable) => variable.name === name) ?? variableOf(symbol.enclosing, name);
}

/** The declared parameters are the last `count` of each list. */
function detailsOf(method: FileMethod, count: number): MethodDetails {
  const { annotations, defaultValue, parameterNames, parameterAnnotations, variableNames } = method;
  let slot = method.access & Access.static ? 0 : 1;
  const inCode = parametersOfDescriptor(method.descriptor).map((type) => {
    const name = variableNames.get(slot);
    slot += type === "J" || type === "D" ? 2 : 1;
    return name;
  });
  const parameters = Array.from({ length: count }, (_, index) => ({
    name: parameterNames?.at(index - count) ?? inCode.at(index - count) ?? null,
    annotations: parameterAnnotations.flatMap((lists) => lists.at(index - count) ?? []),
  }));
  return { annotations, parameters, defaultValue };
}
