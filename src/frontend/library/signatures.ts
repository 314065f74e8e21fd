/** Writes a class's symbol as JSON, and makes a lazily completed symbol of that again. */
import { once } from "../../collections/once.ts";
import type { ClassForm } from "../syntax/ast.ts";
import { type Annotation, impliedDetails } from "../types/annotations.ts";
import {
  type ClassFinder,
  type ClassIdentity,
  ClassSymbol,
  type Constant,
  type FieldSymbol,
  type Members,
  type MethodSymbol,
  type Supertypes,
} from "../types/symbols.ts";
import { arrayOf, type ClassType, ERROR, PRIMITIVES, type Type, type TypeVariable } from "../types/types.ts";
import { type ClassDetails, readDetails } from "./details.ts";

/** A bare string is a primitive, or a class without arguments. */
type StoredType =
  | string
  | readonly [kind: "variable", name: string]
  | readonly [kind: "array", element: StoredType]
  | readonly [kind: "class", name: string, args: readonly StoredType[], outer: StoredType | null]
  | readonly [kind: "wildcard", upper: StoredType | null, lower: StoredType | null]
  | readonly [kind: "intersection", parts: readonly StoredType[]];

type StoredVariables = readonly (readonly [name: string, upper: StoredType])[];
/** JSON has no bigint, NaN or -0, so numbers are text. */
type StoredConstant = string | boolean | readonly [kind: "long" | "number", text: string];
type StoredField = readonly [name: string, flags: number, type: StoredType, constant: StoredConstant | null];
type StoredMethod = readonly [
  name: string,
  flags: number,
  variables: StoredVariables,
  parameters: readonly StoredType[],
  returnType: StoredType,
  throws: readonly StoredType[],
  hasDefault: boolean,
];

interface StoredClass {
  readonly simpleName: string;
  readonly packageName: string;
  readonly form: ClassForm;
  readonly flags: number;
  readonly enclosing: string | null;
  readonly variables: StoredVariables;
  readonly parents: readonly StoredType[];
  readonly memberClasses: readonly string[];
  readonly permitted: readonly string[];
  readonly components: readonly string[];
  readonly fields: readonly StoredField[];
  readonly methods: readonly StoredMethod[];
}

function storeType(type: Type): StoredType {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      if (type.args.length === 0 && type.outer === null) return type.symbol.name;
      return ["class", type.symbol.name, type.args.map(storeType), type.outer && storeType(type.outer)];
    case "array":
      return ["array", storeType(type.element)];
    case "variable":
      return ["variable", type.name];
    case "wildcard":
      return ["wildcard", type.upper && storeType(type.upper), type.lower && storeType(type.lower)];
    case "intersection":
      return ["intersection", type.parts.map(storeType)];
    default:
      throw new Error(`a signature cannot hold the ${type.kind} type`);
  }
}

function storeVariables(variables: readonly TypeVariable[]): StoredVariables {
  return variables.map(({ name, upper }) => [name, storeType(upper)]);
}

function storeConstant(value: Constant | undefined): StoredConstant | null {
  if (typeof value === "bigint") return ["long", String(value)];
  return typeof value === "number" ? ["number", Object.is(value, -0) ? "-0" : String(value)] : (value ?? null);
}

export function writeSignature(symbol: ClassSymbol, permitted: readonly ClassSymbol[]): string {
  const stored: StoredClass = {
    simpleName: symbol.simpleName,
    packageName: symbol.packageName,
    form: symbol.form,
    flags: symbol.flags,
    enclosing: symbol.enclosing?.name ?? null,
    variables: storeVariables(symbol.typeParameters),
    parents: [symbol.superclass ?? [], symbol.interfaces].flat().map(storeType),
    memberClasses: [...symbol.memberClasses.keys()],
    permitted: permitted.map(({ name }) => name),
    components: symbol.components.map(({ name }) => name),
    fields: [...symbol.fields.values()].map((field) => [
      field.name,
      field.flags,
      storeType(field.type),
      storeConstant(field.constant()),
    ]),
    methods: [...symbol.methods.values()]
      .flat()
      .map(({ name, flags, typeParameters, parameters, returnType, throws, hasDefault }) => [
        name,
        flags,
        storeVariables(typeParameters),
        parameters.map(storeType),
        storeType(returnType),
        throws.map(storeType),
        hasDefault === true,
      ]),
  };
  return JSON.stringify(stored);
}

/** `details` gives what `writeDetails` has written. */
export function readSignature(name: string, text: string, details: () => string, classes: ClassFinder): ClassSymbol {
  const stored: StoredClass = JSON.parse(text);
  const { simpleName, packageName, form, flags } = stored;
  const enclosing = stored.enclosing === null ? null : classes.find(stored.enclosing);
  const identity: ClassIdentity = {
    name,
    simpleName,
    packageName,
    form,
    flags,
    enclosing,
    nesting: enclosing === null ? "top" : "member",
  };
  return new ClassSymbol(
    identity,
    (symbol) =>
      new StoredCompleter(
        symbol,
        stored,
        once(() => readDetails(details())),
        classes,
      ),
  );
}

function isPrimitiveName(name: string): name is keyof typeof PRIMITIVES {
  return Object.hasOwn(PRIMITIVES, name);
}

class StoredCompleter {
  #typeParameters: readonly TypeVariable[] | null = null;
  #parents: readonly ClassSymbol[] | null = null;
  #supertypes: Supertypes | null = null;
  #members: Members | null = null;
  #memberClasses: ReadonlyMap<string, ClassSymbol> | null = null;

  constructor(
    readonly symbol: ClassSymbol,
    readonly stored: StoredClass,
    readonly details: () => ClassDetails,
    readonly classes: ClassFinder,
  ) {}

  typeParameters(): readonly TypeVariable[] {
    this.#typeParameters ??= this.#variables(this.stored.variables);
    return this.#typeParameters;
  }

  parents(): readonly ClassSymbol[] {
    this.#parents ??= this.stored.parents.map((type) => this.#find(typeof type === "string" ? type : String(type[1])));
    return this.#parents;
  }

  supertypes(): Supertypes {
    if (this.#supertypes === null) {
      const [superclass = null, ...interfaces] = this.stored.parents.flatMap((type) => this.#classType(type, []) ?? []);
      this.#supertypes = { superclass, interfaces };
    }
    return this.#supertypes;
  }

  members(): Members {
    if (this.#members === null) {
      const fields = new Map(this.stored.fields.map((field, index) => [field[0], this.#field(field, index)]));
      const methods = new Map<string, MethodSymbol[]>();
      for (const [index, method] of this.stored.methods.entries())
        methods.set(method[0], [...(methods.get(method[0]) ?? []), this.#method(method, index)]);
      this.#members = { fields, methods, components: this.stored.components.flatMap((name) => fields.get(name) ?? []) };
    }
    return this.#members;
  }

  memberClasses(): ReadonlyMap<string, ClassSymbol> {
    this.#memberClasses ??= new Map(
      this.stored.memberClasses.map((name) => [name, this.#find(`${this.symbol.name}$${name}`)]),
    );
    return this.#memberClasses;
  }

  permitted(): readonly ClassSymbol[] {
    return this.stored.permitted.map((name) => this.#find(name));
  }

  annotations(): readonly Annotation[] {
    return this.details().annotations;
  }

  #find(name: string): ClassSymbol {
    const symbol = this.classes.find(name);
    if (symbol === null) throw new Error(`the library image lacks ${name}, which ${this.symbol.name} mentions`);
    return symbol;
  }

  #field([name, flags, type, stored]: StoredField, index: number): FieldSymbol {
    const value =
      typeof stored !== "object"
        ? stored
        : stored === null
          ? undefined
          : stored[0] === "long"
            ? BigInt(stored[1])
            : Number(stored[1]);
    const annotations = () => this.details().fields[index] ?? [];
    return {
      kind: "field",
      owner: this.symbol,
      name,
      flags,
      type: this.#type(type, []),
      constant: () => value,
      annotations,
    };
  }

  #method(
    [name, flags, variables, parameters, returnType, throws, hasDefault]: StoredMethod,
    index: number,
  ): MethodSymbol {
    const typeParameters = this.#variables(variables);
    const read = (type: StoredType): Type => this.#type(type, typeParameters);
    const types = {
      typeParameters,
      parameters: parameters.map(read),
      returnType: read(returnType),
      throws: throws.map(read),
    };
    const details = () => this.details().methods[index] ?? impliedDetails([]);
    return { kind: "method", owner: this.symbol, name, flags, ...types, hasDefault, details };
  }

  #variables(stored: StoredVariables): TypeVariable[] {
    const variables = stored.map(
      ([name]): TypeVariable => ({ kind: "variable", name, upper: ERROR, lower: null, captured: null }),
    );
    for (const [index, variable] of variables.entries())
      variable.upper = this.#type(stored[index]?.[1] ?? "", variables);
    return variables;
  }

  #classType(stored: StoredType | null, scope: readonly TypeVariable[]): ClassType | null {
    const type = stored === null ? null : this.#type(stored, scope);
    return type?.kind === "class" ? type : null;
  }

  #type(stored: StoredType, scope: readonly TypeVariable[]): Type {
    if (typeof stored === "string") return isPrimitiveName(stored) ? PRIMITIVES[stored] : this.#find(stored).raw;
    const read = (type: StoredType): Type => this.#type(type, scope);
    switch (stored[0]) {
      case "variable": {
        let found = scope.find(({ name }) => name === stored[1]);
        for (
          let owner: ClassSymbol | null = this.symbol;
          found === undefined && owner !== null;
          owner = owner.enclosing
        ) {
          found = owner.typeParameters.find(({ name }) => name === stored[1]);
        }
        return found ?? ERROR;
      }
      case "array":
        return arrayOf(read(stored[1]));
      case "class":
        return {
          kind: "class",
          symbol: this.#find(stored[1]),
          args: stored[2].map(read),
          outer: this.#classType(stored[3], scope),
        };
      case "wildcard":
        return {
          kind: "wildcard",
          upper: stored[1] === null ? null : read(stored[1]),
          lower: stored[2] === null ? null : read(stored[2]),
        };
      case "intersection":
        return { kind: "intersection", parts: stored[1].map(read) };
    }
  }
}
