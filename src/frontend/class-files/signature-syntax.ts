/** Makes types of a class file's descriptors and generic signatures (JVMS 4.3, 4.7.9.1). The first are a kind of the second. */
import type { ClassSymbol } from "../types/symbols.ts";
import { arrayOf, type ClassType, ERROR, PRIMITIVES, type Type, type TypeVariable } from "../types/types.ts";
import { Damage } from "./reader.ts";

const PRIMITIVE_CODES: ReadonlyMap<string, keyof typeof PRIMITIVES> = new Map([
  ["B", "byte"],
  ["C", "char"],
  ["D", "double"],
  ["F", "float"],
  ["I", "int"],
  ["J", "long"],
  ["S", "short"],
  ["V", "void"],
  ["Z", "boolean"],
]);

const DEEPEST_TYPE = 300;

function malformed(text: string): Damage {
  return new Damage(`the type ${JSON.stringify(text.slice(0, 200))} is malformed`);
}

/** As `erasedName` gives it. */
export function nameOfDescriptor(descriptor: string): string {
  const [, brackets = "", className, code = ""] = /^(\[*)(?:L([^;]+);|(.))$/.exec(descriptor) ?? [];
  const name = className?.replaceAll("/", ".") ?? PRIMITIVE_CODES.get(code);
  if (name === undefined) throw malformed(descriptor);
  return name + "[]".repeat(brackets.length);
}

/** The descriptors of a method's parameters. */
export function parametersOfDescriptor(descriptor: string): string[] {
  return descriptor.slice(1, descriptor.lastIndexOf(")")).match(/\[*(?:L[^;]*;|.)/g) ?? [];
}

export interface SignatureScope {
  classNamed(name: string): ClassSymbol;
  /** A class of which nothing is known takes no type arguments, as in source. */
  isPlaceholder(symbol: ClassSymbol): boolean;
  /** One that the signature itself does not declare. */
  variableNamed(name: string): TypeVariable | undefined;
}

export interface MethodSignature {
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly throws: readonly Type[];
}

export class SignatureParser {
  #at = 0;
  #depth = 0;
  readonly #declared = new Map<string, TypeVariable>();
  /** While bounds are read, a name may be that of a variable which is declared further on. */
  #isLookingAhead = false;

  constructor(
    private readonly text: string,
    private readonly scope: SignatureScope,
  ) {}

  field(): Type {
    const type = this.#type();
    if (this.#at < this.text.length) throw malformed(this.text);
    return type;
  }

  method(): MethodSignature {
    const typeParameters = this.typeParameters();
    this.#expect("(");
    const parameters = this.#until(")", () => this.#type());
    const returnType = this.#type();
    const throws: Type[] = [];
    while (this.#accept("^")) throws.push(this.#type());
    if (this.#at < this.text.length) throw malformed(this.text);
    return { typeParameters, parameters, returnType, throws };
  }

  /** What follows the type parameters of a class. */
  supertypes(): ClassType[] {
    const types: ClassType[] = [];
    while (this.#accept("L")) types.push(this.#classType());
    if (this.#at < this.text.length) throw malformed(this.text);
    return types;
  }

  typeParameters(): TypeVariable[] {
    if (!this.#accept("<")) return [];
    const start = this.#at;
    this.#isLookingAhead = true;
    this.#until(">", () => this.#typeParameter());
    this.#isLookingAhead = false;
    this.#at = start;
    const variables = this.#until(">", () => this.#typeParameter());
    for (const variable of variables) {
      let bound = variable.upper;
      for (let steps = 0; bound.kind === "variable" && variables.includes(bound); bound = bound.upper)
        if (++steps > variables.length) throw malformed(this.text);
    }
    return variables;
  }

  #typeParameter(): TypeVariable {
    const name = this.#name();
    const variable = this.#declared.get(name) ?? { kind: "variable", name, upper: ERROR, lower: null, captured: null };
    this.#declared.set(name, variable);
    this.#expect(":");
    // There is no class among the bounds if a second colon follows at once.
    this.#accept(":");
    const parts = [this.#type()];
    while (this.#accept(":")) parts.push(this.#type());
    variable.upper = parts.length > 1 ? { kind: "intersection", parts } : (parts[0] ?? ERROR);
    return variable;
  }

  #type(): Type {
    if (++this.#depth > DEEPEST_TYPE) throw malformed(this.text);
    const type = this.#typeOfCode(this.text[this.#at++] ?? "");
    this.#depth--;
    return type;
  }

  #typeOfCode(code: string): Type {
    if (code === "L") return this.#classType();
    if (code === "[") return arrayOf(this.#type());
    if (code === "T") return this.#variable();
    const primitive = PRIMITIVE_CODES.get(code);
    if (primitive === undefined) throw malformed(this.text);
    return PRIMITIVES[primitive];
  }

  #variable(): Type {
    const name = this.#name();
    this.#expect(";");
    const variable = this.#isLookingAhead ? ERROR : (this.#declared.get(name) ?? this.scope.variableNamed(name));
    if (variable === undefined) throw new Damage(`the type variable ${name} is not declared`);
    return variable;
  }

  #classType(): ClassType {
    let type = this.#withArguments(this.#name().replaceAll("/", "."), null);
    while (this.#accept(".")) type = this.#withArguments(`${type.symbol.name}$${this.#name()}`, type);
    this.#expect(";");
    return type;
  }

  #withArguments(name: string, enclosing: ClassType | null): ClassType {
    const symbol = this.scope.classNamed(name);
    const args = this.#accept("<") ? this.#until(">", () => this.#argument()) : [];
    const outer = symbol.isInner && enclosing !== enclosing?.symbol.raw ? enclosing : null;
    const isRaw = (args.length === 0 && outer === null) || this.scope.isPlaceholder(symbol);
    return isRaw ? symbol.raw : { kind: "class", symbol, args, outer };
  }

  #argument(): Type {
    if (this.#accept("*")) return { kind: "wildcard", upper: null, lower: null };
    if (this.#accept("+")) return { kind: "wildcard", upper: this.#type(), lower: null };
    return this.#accept("-") ? { kind: "wildcard", upper: null, lower: this.#type() } : this.#type();
  }

  #name(): string {
    const start = this.#at;
    while (!".;<>:".includes(this.text[this.#at] ?? ";")) this.#at++;
    if (this.#at === start) throw malformed(this.text);
    return this.text.slice(start, this.#at);
  }

  #until<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    while (!this.#accept(end)) items.push(read());
    return items;
  }

  #accept(character: string): boolean {
    if (this.text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #expect(character: string): void {
    if (!this.#accept(character)) throw malformed(this.text);
  }
}
