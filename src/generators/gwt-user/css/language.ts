/** What a `CssResource` needs of its stylesheets, in whichever language they are written. */
import type { Piece } from "./pieces.ts";
import type { Selectors } from "./selectors.ts";

/** `converted` is the older CSS in a module that has GSS enabled. */
export type Syntax = "css" | "gss" | "converted";

export interface Constant {
  readonly text: readonly Piece[];
  /** Null unless it is just one number. */
  readonly number: number | null;
}

export interface Language {
  readonly selectors: Selectors;
  /** Whether a `String` method with the name of both a class and a constant is the class. Otherwise it is a mistake. */
  readonly classesGoFirst: boolean;
  /** The one that a method of this name stands for. */
  constant(name: string): Constant | null;
  /** It is asked for once the classes have their names in the page. */
  text(flips: boolean): Piece[];
}
