import { JsArray } from "../../../gwtc/js/JsArray.ts";

/** The bits of `getModifiers`. */
export class Modifier {
  static readonly PUBLIC: int = 1;
  static readonly PRIVATE: int = 2;
  static readonly PROTECTED: int = 4;
  static readonly STATIC: int = 8;
  static readonly FINAL: int = 16;
  static readonly SYNCHRONIZED: int = 32;
  static readonly VOLATILE: int = 64;
  static readonly TRANSIENT: int = 128;
  static readonly NATIVE: int = 256;
  static readonly INTERFACE: int = 512;
  static readonly ABSTRACT: int = 1024;
  static readonly STRICT: int = 2048;

  private constructor() {}

  static isPublic(modifiers: int): boolean {
    return (modifiers & Modifier.PUBLIC) !== 0;
  }

  static isPrivate(modifiers: int): boolean {
    return (modifiers & Modifier.PRIVATE) !== 0;
  }

  static isProtected(modifiers: int): boolean {
    return (modifiers & Modifier.PROTECTED) !== 0;
  }

  static isStatic(modifiers: int): boolean {
    return (modifiers & Modifier.STATIC) !== 0;
  }

  static isFinal(modifiers: int): boolean {
    return (modifiers & Modifier.FINAL) !== 0;
  }

  static isSynchronized(modifiers: int): boolean {
    return (modifiers & Modifier.SYNCHRONIZED) !== 0;
  }

  static isVolatile(modifiers: int): boolean {
    return (modifiers & Modifier.VOLATILE) !== 0;
  }

  static isTransient(modifiers: int): boolean {
    return (modifiers & Modifier.TRANSIENT) !== 0;
  }

  static isNative(modifiers: int): boolean {
    return (modifiers & Modifier.NATIVE) !== 0;
  }

  static isInterface(modifiers: int): boolean {
    return (modifiers & Modifier.INTERFACE) !== 0;
  }

  static isAbstract(modifiers: int): boolean {
    return (modifiers & Modifier.ABSTRACT) !== 0;
  }

  static isStrict(modifiers: int): boolean {
    return (modifiers & Modifier.STRICT) !== 0;
  }

  static classModifiers(): int {
    return 0xc1f;
  }

  static interfaceModifiers(): int {
    return 0xc0f;
  }

  static constructorModifiers(): int {
    return 0x7;
  }

  static methodModifiers(): int {
    return 0xd3f;
  }

  static fieldModifiers(): int {
    return 0xdf;
  }

  static parameterModifiers(): int {
    return 0x10;
  }

  static toString$flags(modifiers: int): string {
    const words = JsArray.create<string>();
    if (Modifier.isPublic(modifiers)) words.push("public");
    if (Modifier.isProtected(modifiers)) words.push("protected");
    if (Modifier.isPrivate(modifiers)) words.push("private");
    if (Modifier.isAbstract(modifiers)) words.push("abstract");
    if (Modifier.isStatic(modifiers)) words.push("static");
    if (Modifier.isFinal(modifiers)) words.push("final");
    if (Modifier.isTransient(modifiers)) words.push("transient");
    if (Modifier.isVolatile(modifiers)) words.push("volatile");
    if (Modifier.isSynchronized(modifiers)) words.push("synchronized");
    if (Modifier.isNative(modifiers)) words.push("native");
    if (Modifier.isStrict(modifiers)) words.push("strictfp");
    if (Modifier.isInterface(modifiers)) words.push("interface");
    return words.join(" ");
  }
}
