import { Class } from "../Class.ts";

/**
 * A field, a method or a constructor.
 * @interface
 */
export abstract class Member {
  static readonly PUBLIC: int = 0;
  static readonly DECLARED: int = 1;

  abstract getDeclaringClass(): Class<unknown>;

  abstract getName(): string;

  abstract getModifiers(): int;

  abstract isSynthetic(): boolean;
}
