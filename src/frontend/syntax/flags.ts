/** Modifiers as written, and the properties that the checker adds to a symbol, as bits of one number. */

export const Flag = {
  public: 1 << 0,
  private: 1 << 1,
  protected: 1 << 2,
  static: 1 << 3,
  final: 1 << 4,
  synchronized: 1 << 5,
  volatile: 1 << 6,
  transient: 1 << 7,
  native: 1 << 8,
  abstract: 1 << 9,
  strictfp: 1 << 10,
  default: 1 << 11,
  sealed: 1 << 12,
  "non-sealed": 1 << 13,

  /** A method whose last parameter is written with `...`. */
  varargs: 1 << 14,
  enumConstant: 1 << 15,
  /** A JRE class or member that Java source can neither see nor override. */
  internal: 1 << 16,
  /** A JRE constructor whose body returns the instance, as those of the unboxed `String` must. */
  factory: 1 << 17,
  /** A class whose instances are plain JavaScript values. Its subclasses have the flag too. */
  overlay: 1 << 18,
  /** A method that has the signature of a JDK method newer than its code but cannot override it, and so does not. */
  detached: 1 << 19,
  /** A class that `@GwtIncompatible` drops, or a jar's method or constant that it marks. */
  incompatible: 1 << 20,
  /** A class that is missing, or has a supertype that is. What seems to be missing from it is not reported. */
  incomplete: 1 << 21,
  /** Three bits that `releases.ts` reads and writes. */
  release: 7 << 23,
  /** A class that is read from a class file, or has a supertype that is. It is known exactly, but cannot run. */
  codeless: 1 << 26,
  /** A class whose file may have JsInterop's annotations. Those of no other class are looked at. */
  interop: 1 << 27,
  /** A native method that has a body in JavaScript. */
  jsni: 1 << 28,
  /** A JRE method that the JDK lacks and GWT's JRE has. Only a program with gwt-user can see it. */
  gwtUser: 1 << 29,
} as const;

/** What has one of these is no part of the JDK as programs see it. */
export const BEYOND_JDK_FLAGS = Flag.internal | Flag.gwtUser;

export const ACCESS_FLAGS = Flag.public | Flag.protected | Flag.private;

/** What a class takes over from its supertypes. */
export const INHERITED_FLAGS = Flag.overlay | Flag.incomplete | Flag.codeless;
/** A class with one of these lacks the source of a supertype, or its own. */
export const PARTIAL_FLAGS = Flag.incomplete | Flag.codeless;

export function hasFlag(holder: { readonly flags: number }, flags: number): boolean {
  return (holder.flags & flags) !== 0;
}

const MODIFIERS = Object.entries(Flag).filter(([, bit]) => bit < Flag.varargs);

/** The flags that are Java's modifiers, as words. */
export function modifiersOf(holder: { readonly flags: number }): string[] {
  return MODIFIERS.filter(([, bit]) => hasFlag(holder, bit)).map(([word]) => word);
}
