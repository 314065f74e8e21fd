/** The classes that the language itself refers to. Each is loaded when it is first needed. */
import type { ClassFinder, ClassSymbol } from "./symbols.ts";
import { BOX_NAMES, type ClassType, type Type } from "./types.ts";

export class KnownTypes {
  constructor(readonly classes: ClassFinder) {}

  symbol(name: string): ClassSymbol {
    const symbol = this.classes.find(name);
    if (symbol === null) throw new Error(`the library has no class ${name}`);
    return symbol;
  }

  type(name: string, ...args: Type[]): ClassType {
    const symbol = this.symbol(name);
    return args.length === 0 ? symbol.raw : { kind: "class", symbol, args, outer: null };
  }

  get object(): ClassType {
    return this.type("java.lang.Object");
  }

  get string(): ClassType {
    return this.type("java.lang.String");
  }

  get throwable(): ClassType {
    return this.type("java.lang.Throwable");
  }

  /** The box of a primitive type; any other type as it is. */
  boxed(type: Type): Type {
    return type.kind === "primitive" ? this.type(BOX_NAMES[type.name]) : type;
  }
}
