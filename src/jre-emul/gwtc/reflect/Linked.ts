import { Class } from "../../java/lang/Class.ts";
import { InvocationHandler } from "../../java/lang/reflect/InvocationHandler.ts";

/**
 * What only the whole program can tell. `src/closed-world` gives these methods their bodies once it is linked; these are
 * those of the first pass, which finds out what is asked for. Types and members go by their numbers in the tables.
 */
export class Linked {
  /** It runs inside the compiler, which has the whole classpath. */
  static isGenerator(): boolean {
    return false;
  }

  /** JSON, as `src/closed-world/class-records.ts` describes it. */
  static classes(): string {
    return "";
  }

  /** JSON: the number of each class that can be found by its name. */
  static classNames(): string {
    return "";
  }

  /** JSON: each resource's content, after a letter for its encoding. */
  static resources(): string {
    return "";
  }

  /** JSON, as `src/closed-world/inventory.ts` describes it. */
  static inventory(): string {
    return "";
  }

  static type(_type: int): Class<unknown> | null {
    return null;
  }

  static initialize(_type: int): void {}

  /** An instance on which no constructor has run. Null if there can be none. */
  static allocate(_type: int): unknown {
    return null;
  }

  static get(_field: int, _receiver: unknown): unknown {
    return null;
  }

  static set(_field: int, _receiver: unknown, _value: unknown): void {}

  /**
   * The arguments have the types of the parameters, or of their boxes.
   * @throws Throwable
   */
  static call(_executable: int, _receiver: unknown, _args: unknown[]): unknown {
    return null;
  }

  static newProxy(_proxy: int, _handler: InvocationHandler): unknown {
    return null;
  }
}
