/** The Java side of the boundary: one static method for each thing that JavaScript asks of the program. */

import { interned } from "../collections/interned.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { scriptExpression } from "../frontend/interop/script-code.ts";
import { instanceOf, returning } from "../frontend/lower/ir-builders.ts";
import { classLiteral } from "../frontend/lower/runtime-members.ts";
import { selectorOf } from "../frontend/lower/selectors.ts";
import type { Operands } from "../frontend/lower/synthesizer.ts";
import { NOWHERE, Synthesizer } from "../frontend/lower/synthesizer.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { PrimitiveType, Type } from "../frontend/types/types.ts";
import { INT } from "../frontend/types/types.ts";
import { classOfStatics, evaluate, getLocal } from "../ir/build.ts";
import type * as ir from "../ir/nodes.ts";
import { isReference, OBJECT } from "../ir/types.ts";

const BRIDGE = "gwtc.Entry";
/** The variable by which compiled code reaches the boundary. */
export const BOUNDARY = "$boundary";

export class Bridge {
  readonly synthesizer: Synthesizer;
  /** The member that each function stands for, by its selector. */
  readonly origins = new Map<string, FieldSymbol | MethodSymbol>();
  readonly #functions: ir.IrMethod[] = [];
  readonly #numbers = new Map<string, number>();

  constructor(readonly classes: ClassTable) {
    this.synthesizer = new Synthesizer(classes);
  }

  /** Gives the number of a function. It has a parameter for each operand that `build` takes. */
  define(key: string, build: (take: Operands) => ir.Expression, origin?: FieldSymbol | MethodSymbol): number {
    return interned(this.#numbers, key, () => {
      const parameters: ir.Local[] = [];
      const value = build((type) => {
        const parameter = { name: `arg${parameters.length}`, type: type.kind === "primitive" ? type.name : OBJECT };
        parameters.push(parameter);
        return type.kind === "primitive"
          ? getLocal(parameter)
          : this.synthesizer.unboxed(getLocal(parameter), type, false);
      });
      const returnType = isReference(value.type) ? OBJECT : value.type;
      const selector = `export${this.#functions.length}(${parameters.map(({ type }) => type).join(",")})`;
      if (origin !== undefined) this.origins.set(selector, origin);
      return (
        this.#functions.push({
          selector,
          kind: "static",
          parameters,
          returnType,
          body: returning(value, returnType),
          position: NOWHERE,
        }) - 1
      );
    });
  }

  /** A method of the JDK is called on the exported class alone, or it would be kept for every class that has it. */
  call(method: MethodSymbol, site = method.owner): number {
    const isVirtual = method.name !== "<init>" && !hasFlag(method, Flag.static);
    const named = isVirtual && isOfJdk(method.owner) ? site : method.owner;
    return this.define(
      `${named.name}.${selectorOf(method)}`,
      (take) => this.synthesizer.call(method, take, named),
      method,
    );
  }

  field(field: FieldSymbol, writes: boolean): number {
    return this.define(
      `${field.owner.name}#${field.name} ${writes}`,
      (take) => this.synthesizer.field(field, writes, take),
      field,
    );
  }

  helper(name: string): number {
    return this.call(this.classNamed("gwtc.exports.Values").methods.get(name)?.[0] as MethodSymbol);
  }

  test(symbol: ClassSymbol): number {
    return this.define(`test ${symbol.name}`, (take) => instanceOf(take(this.classNamed(OBJECT).raw), symbol.name));
  }

  literal({ name }: ClassSymbol): number {
    return this.define(`literal ${name}`, () => classLiteral(name));
  }

  box(type: PrimitiveType): number {
    return this.define(`box ${type.name}`, (take) => this.synthesizer.boxed(take(type), type));
  }

  newArray(arrayType: Type): number {
    const type = this.synthesizer.nameOf(arrayType);
    return this.define(`new ${type}`, (take) => ({ kind: "newArray", type, sizes: [take(INT)], sizeCheck: false }));
  }

  newEmpty(className: string): number {
    return this.call(
      this.classNamed(className)
        .methods.get("<init>")
        ?.find(({ parameters }) => parameters.length === 0) as MethodSymbol,
    );
  }

  classNamed(name: string): ClassSymbol {
    return this.classes.find(name) as ClassSymbol;
  }

  /** The program's entry, which hands the functions to the boundary. */
  finish(): ir.IrClass {
    const references = this.#functions.map(({ selector }) => ({ owner: BRIDGE, selector }));
    const code = () => `${BOUNDARY}.take([${references.map((_, index) => `$java$${index}`)}])`;
    const body = [evaluate(scriptExpression([], code, NOWHERE, references))];
    const start: ir.IrMethod = {
      selector: "start()",
      kind: "static",
      parameters: [],
      returnType: "void",
      body,
      position: NOWHERE,
    };
    return this.synthesizer.finish(classOfStatics(BRIDGE, "library", [start, ...this.#functions], NOWHERE));
  }
}
