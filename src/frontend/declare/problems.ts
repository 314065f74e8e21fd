/** Where the checker notes what is wrong with a part of a file, so that only that part need fail. */

import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Statement, TypedField } from "../typed/tree.ts";
import type { Explanation } from "./suggestions.ts";

/** A class or member that valid Java may name, but that this compile does not have. */
export interface Absence {
  readonly kind: "class" | "method" | "field";
  readonly name: string;
  /** The JRE lacks it, or no entry of the classpath has it. Otherwise the user can bring it in. */
  readonly isOptional: boolean;
  /** Null where the error that follows says it. */
  readonly explanation: Explanation | null;
}

export type Problem = { readonly offset: number } & (
  | { readonly kind: "error"; readonly diagnostic: Diagnostic }
  /** Something has no type, through a problem that is noted elsewhere. */
  | { readonly kind: "taint" }
  /** The code meets what is absent. That alone need not stop it. It may have `written` the name, or be `stopped`. */
  | { readonly kind: "absence"; readonly absence: Absence; readonly how: "met" | "written" | "stopped" }
);

/** The imports of a file, a class, a member or a statement. */
export interface Site {
  readonly kind: "imports" | "class" | "member" | "statement";
  /** That of its declaration. The head of a member and its code are two sites with one position. */
  readonly pos: number;
  readonly parent: Site | null;
  /** A statement, or a field for its initializer. It is set once that is checked. */
  code: Statement | TypedField | null;
  problems: Problem[] | null;
}

export function newSite(kind: Site["kind"], pos: number, parent: Site | null): Site {
  return { kind, pos, parent, code: null, problems: null };
}
