/** What every stage reports about the user's input. */
import type { SourceFile } from "./source-file.ts";

export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Null when the cause has no place in a file, such as a module that is not on the classpath. */
  readonly file: SourceFile | null;
  readonly offset: number;
  /** One line, in lower case, with no final full stop. */
  readonly message: string;
  /** Further lines: candidates, a suggestion, what to do. */
  readonly hints: readonly string[];
  /** Printed without its source line. */
  readonly isBrief?: boolean;
  /** An error that counts only if the link stage reaches the code, or with `--strict`. */
  readonly isLatent?: boolean;
  /** A warning about a library, which its user can do little about. */
  readonly isAboutLibrary?: boolean;
  /** The code is right, but needs a class or a member that is missing. */
  readonly isLack?: boolean;
  /** A cause that shows in many places. Only the first of them is reported. */
  readonly topic?: string;
}

export type Report = (diagnostic: Diagnostic) => void;

export function errorAt(file: SourceFile | null, offset: number, message: string, ...hints: string[]): Diagnostic {
  return { severity: "error", file, offset, message, hints };
}

export function warningAt(file: SourceFile | null, offset: number, message: string, ...hints: string[]): Diagnostic {
  return { severity: "warning", file, offset, message, hints };
}
