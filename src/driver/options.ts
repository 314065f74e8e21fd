/** What a caller may ask of a compile, and what it gets back. `docs/command-line.md` explains each option. */

import type { Message } from "../diagnostics/render.ts";
import type { FolderMapping } from "../modules/folder-mapping.ts";
import type { CHECKS, LIBRARIES, LINKERS, SEMANTICS, SOURCE_LEVELS, STYLES } from "./choices.ts";

/** Relative paths start at the current folder. */
export interface CommonOptions {
  /** Folders and jars. By default those of `src/main/java`, `src/main/resources`, `src` and `.` that exist. */
  readonly classpath?: readonly string[];
  /** Modules whose files are still to be completed, as GWT's Maven plugin would. The command line gets them from a pom. */
  readonly moduleTemplates?: readonly {
    readonly name: string;
    readonly file: string;
    readonly outputName?: string;
    readonly inherits: readonly string[];
  }[];
  /** Folders that Maven would move or filter on their way to the classpath. The command line gets them from a pom. */
  readonly folderMappings?: readonly FolderMapping[];
  /** By default `gwt-user`, if a 2.x jar of it is on the classpath. */
  readonly library?: (typeof LIBRARIES)[number];
  /** By default `gwt` with gwt-user, and else `jvm`. */
  readonly semantics?: (typeof SEMANTICS)[number];
  readonly source?: (typeof SOURCE_LEVELS)[number];
  readonly encoding?: string;
  readonly style?: (typeof STYLES)[number];
  readonly draft?: boolean;
  readonly checks?: (typeof CHECKS)[number];
  readonly strict?: boolean;
  /** JsInterop's constructors and static members are given to the page. */
  readonly exports?: boolean;
  /** Patterns for members' qualified names, each after `+` to include or `-` to exclude. The last that matches counts. */
  readonly exportFilters?: readonly string[];
  /** Classes whose members reflection can see: `a.B`, `a.*` for a package, `a.**` with those below, `a.B+a.C` for a proxy. */
  readonly reflect?: readonly string[];
  /** Files of the classpath to put into the output, as patterns of Ant's. */
  readonly resources?: readonly string[];
  /** Whether `assert` statements are compiled. */
  readonly ea?: boolean;
  readonly sourceMaps?: boolean;
  readonly report?: boolean;
  /** A folder in which to keep work for the next compile. Without it there is no cache. */
  readonly cacheDir?: string;
  /** Where a program's first compile finds the jars that others have compiled, and leaves its own. By default `cacheDir`. */
  readonly jarCacheDir?: string;
  /** Seconds after which a generator on the JVM counts as hung. By default 300. */
  readonly generatorTimeout?: number;
  /** A failed cast or array store always has the JVM's message, at the cost of every class's name. */
  readonly failureMessages?: boolean;
  /** Is told what the compile goes on to do, and the empty text when it ends. */
  readonly onProgress?: (doing: string) => void;
  /** Checks the IR after every pass. It is for finding bugs in gwtc. */
  readonly verify?: boolean;
}

export interface ModuleOptions extends CommonOptions {
  /** Its name, such as `com.example.cal.Calendar`, or the path of its file. */
  readonly module: string;
  /** The module's folder is made in this one. By default `www`. */
  readonly out?: string;
  /** The only values to compile, by property, and the values of configuration properties. */
  readonly properties?: Readonly<Record<string, readonly string[]>>;
  /** False puts the code of split points into the first script. */
  readonly codeSplitting?: boolean;
  /** By default `script`, or `single` where the module adds `sso`. */
  readonly linker?: (typeof LINKERS)[number];
  /** A folder for the Java source that generators make. */
  readonly gen?: string;
  /** A folder for symbol maps and GWT's source maps. By default `WEB-INF/deploy` in `out`. */
  readonly deploy?: string;
  /** A folder for a copy of those, and for the sources of `saveSource`. */
  readonly extra?: string;
  readonly saveSource?: boolean;
  /** A folder for those sources, in the place of `extra`. */
  readonly saveSourceOutput?: string;
  /** Reports as a compile does, and writes nothing. The module needs no entry point. */
  readonly validateOnly?: boolean;
  /** The most threads. By default the cores, for a program that is large enough to gain by them. */
  readonly workers?: number;
  /** Compiles a share of the permutations, and writes one file into `out`, for `gwtc link`. */
  readonly shard?: ShardChoice;
}

export interface ShardChoice {
  /** From 1. */
  readonly number: number;
  readonly count: number;
}

export interface LinkOptions extends Pick<ModuleOptions, "out" | "deploy" | "extra" | "saveSourceOutput"> {
  /** The folders that hold them. */
  readonly shards: readonly string[];
}

export interface MainOptions extends CommonOptions {
  /** A class with a `main` method. */
  readonly main: string;
  /** The script to write. Without it nothing is written, and the result alone holds the script. */
  readonly out?: string;
}

export interface LibraryOptions extends Omit<CommonOptions, "semantics" | "exports" | "exportFilters"> {
  /** The classes and the packages to export. */
  readonly classes: readonly string[];
  /** The folder for `index.js` and `index.d.ts`. Without it nothing is written, and the result alone holds them. */
  readonly out?: string;
}

export type CompileOptions = ModuleOptions | MainOptions | LibraryOptions;

export interface Permutation {
  /** The values that select it, for each property that makes a difference. */
  readonly properties: Readonly<Record<string, readonly string[]>>;
  /** The file that holds it; null if none was written. */
  readonly path: string | null;
  readonly script: string;
  /** The files that its split points load later. */
  readonly fragments: readonly Fragment[];
  /** These three are a library's: its `.d.ts`, its source map, and the name of each export by its class's binary name. */
  readonly declarations?: string;
  readonly map?: string | null;
  readonly names?: Readonly<Record<string, string>>;
}

export interface Fragment {
  /** The class that names its split points, or else that of the callback. `leftovers` holds what several share. */
  readonly name: string;
  readonly path: string;
  readonly script: string;
}

export interface CompileResult {
  /** False if a message is an error. Then nothing was written. */
  readonly ok: boolean;
  readonly messages: readonly Message[];
  readonly permutations: readonly Permutation[];
  /** Milliseconds by stage, in the order in which they began. */
  readonly timings: Readonly<Record<string, number>>;
}
