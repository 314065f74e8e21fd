/** A module with everything that it inherits, in the order in which the XML says it. */
import type { FileFilter } from "./ant-patterns.ts";
import type { Place } from "./xml.ts";

export interface Module {
  readonly name: string;
  /** What `rename-to` says, or else `name`. It names the output folder and the bootstrap script. */
  readonly outputName: string;
  /** The module itself and all that it inherits. */
  readonly inherited: ReadonlySet<string>;
  readonly entryPoints: readonly (Place & { readonly className: string })[];
  readonly sourceRoots: readonly SourceRoot[];
  readonly publicRoots: readonly Root[];
  readonly scripts: readonly string[];
  readonly stylesheets: readonly string[];
  /** The class of each servlet, by its path. */
  readonly servlets: ReadonlyMap<string, string>;
  readonly properties: ReadonlyMap<string, Property>;
  readonly rules: readonly Rule[];
}

/** A folder of the classpath, with the filter that its own module gave it. */
export interface Root {
  readonly folder: string;
  readonly filter: FileFilter;
}

export interface SourceRoot extends Root {
  /** Whether packages begin at the folder, and not at the root of the classpath. */
  readonly isSuper: boolean;
}

export interface Property {
  readonly name: string;
  readonly values: readonly string[];
  /** The values that the module or the command line has set; null for all of them. */
  readonly selected: readonly string[] | null;
  /** For a page that has none of the compiled values. */
  readonly fallback: string | null;
  /** Without one, the value is read from a `meta` element. */
  readonly provider: Provider | null;
}

export interface Provider extends Place {
  /** The body of a JavaScript function. */
  readonly text: string;
  /** All that it ever returns; null if that is not known. */
  readonly gives: readonly string[] | null;
}

export type Rule = Place & { readonly condition: Condition } & (
    | { readonly kind: "replace-with" | "generate-with"; readonly className: string }
    | { readonly kind: "fail" }
  );

export type Condition =
  | { readonly kind: "when-type-is" | "when-type-assignable"; readonly className: string }
  | { readonly kind: "when-property-is"; readonly name: string; readonly value: string }
  | { readonly kind: "all" | "any" | "none"; readonly conditions: readonly Condition[] };

export const MODULE_SUFFIX = ".gwt.xml";
