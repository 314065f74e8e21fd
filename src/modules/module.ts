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
  /** What `<resource>` selects for generators. */
  readonly resourceRoots: readonly Root[];
  readonly publicRoots: readonly Root[];
  readonly scripts: readonly string[];
  readonly stylesheets: readonly string[];
  /** The class of each servlet, by its path. */
  readonly servlets: ReadonlyMap<string, string>;
  readonly properties: ReadonlyMap<string, Property>;
  readonly configuration: ReadonlyMap<string, Setting>;
  readonly rules: readonly Rule[];
  readonly linkers: readonly AddedLinker[];
  /** Whether it stands on the modules of gwt-user, and so is read by GWT 2's rules where those differ from 1.4's. */
  readonly isGwt2: boolean;
}

/** What is needed of a module once its scripts are made. */
export type PackagedModule = Pick<
  Module,
  "name" | "outputName" | "scripts" | "stylesheets" | "properties" | "configuration" | "isGwt2"
> & { readonly linkers: readonly Pick<AddedLinker, "job">[] };

/** A configuration property. */
export interface Setting {
  readonly isMultiValued: boolean;
  /** Empty if nothing has set it. */
  readonly values: readonly string[];
  /** Its last change; null for the command line. */
  readonly setAt: Place | null;
}

/** What gwtc does in a linker's place. A foreign one is a third party's, and a missing one is not on the classpath. */
export type LinkerJob =
  "script" | "single" | "symbolMaps" | "report" | "precompress" | "rpc" | "foreign" | "foreignPrimary" | "missing";

export interface AddedLinker extends Place {
  readonly name: string;
  readonly className: string;
  readonly job: LinkerJob;
}

/** A folder of the classpath, with the filter that its own module gave it. */
export interface Root {
  readonly folder: string;
  readonly filter: FileFilter;
  /** Patterns that leave a file out whichever other element selects it. */
  readonly vetoes?: readonly string[];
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
  /** The conditional `set-property` elements. The last that holds takes the place of `selected`. */
  readonly restrictions: readonly (Place & { readonly condition: Condition; readonly values: readonly string[] })[];
  /** For a value, that whose rules serve where it has none of its own. */
  readonly fallbackValues: ReadonlyMap<string, string>;
  /** Groups of patterns, in which `*` is any text. The values that one group matches share a script. */
  readonly collapsed: readonly (readonly string[])[];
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
  /** The class that is still to write the text. */
  readonly generator: string | null;
}

export type Rule = Place & { readonly condition: Condition } & (
    | { readonly kind: "replace-with" | "generate-with"; readonly className: string }
    | { readonly kind: "fail" }
  );

export type Condition =
  | { readonly kind: "when-type-is" | "when-type-assignable"; readonly className: string }
  | { readonly kind: "when-property-is"; readonly name: string; readonly value: string }
  | { readonly kind: "when-linker-added"; readonly name: string }
  | { readonly kind: "all" | "any" | "none"; readonly conditions: readonly Condition[] };

export const MODULE_SUFFIX = ".gwt.xml";
