/** What the front end hands to the optimizer: classes on demand, and where to start. */
import type { IrClass, MethodReference, Position } from "./nodes.ts";

export interface ClassSource {
  /** The same immutable class on every call. Null when it has errors, which the source has then reported. */
  load(name: string): IrClass | null;
  /** Like `load`, but the class may not exist, and it reports nothing. Development builds need it. */
  peek?(name: string): IrClass | null;
}

/** What one permutation is compiled from. */
export interface ProgramInput {
  readonly classes: ClassSource;
  /** A static method: `(java.lang.String[])` of a `main` program, or without parameters for a module. */
  readonly entry: MethodReference;
  /** The class, with a constructor `<init>()`, that stands for a `GWT.create`. Null after a reported error. */
  rebind(requested: string, position: Position): string | null;
  readonly settings: Settings;
}

export interface Settings {
  readonly moduleName: string;
  readonly assertions: boolean;
  readonly checks: "full" | "none";
  readonly isScript: boolean;
  /** The code behind `GWT.runAsync` goes into files of its own. */
  readonly splitsCode?: boolean;
}
