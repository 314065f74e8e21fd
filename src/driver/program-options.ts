/** The options of one program, and what they mean to the front end and to the link stage. */
import type { GenerateOptions } from "../backend/generate.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import type { Settings } from "../ir/program.ts";
import type { Memory } from "./memory.ts";
import type { CommonOptions } from "./options.ts";

const LEVELS = { "1.4": 4, "5": 5, "8": 8, "11": 11, "17": 17, "21": 21, "25": 25 } as const;

export interface ProgramOptions extends CommonOptions {
  /** Hosted mode: `GWT.isScript()` is false, and the values that leave JSNI are checked. */
  readonly hosted?: boolean;
  /** The code behind `GWT.runAsync` goes into fragments, which the caller must then link. */
  readonly splitsCode?: boolean;
  /** Each script lists its functions. */
  readonly symbols?: boolean;
  /** What earlier builds have left, where there are many in one process. */
  readonly memory?: Memory;
  /** All the files of a module's source path. */
  readonly sourcePaths?: readonly string[];
  /** The module or the main class. Without it, nothing is cached on disk. */
  readonly cacheName?: string;
  readonly linker?: string;
  /** It runs inside the compiler, and so can read the whole classpath. */
  readonly isGenerator?: boolean;
  /** Errors in members are reported, but the script is still made, and throws where they are. */
  readonly keepsGoing?: boolean;
}

/** A library is like a module, but that it leaves exceptions to its caller. */
export type Target = GenerateOptions["target"] | "library";

export function sourceLevel({ source }: CommonOptions): SourceLevel | null {
  return source === undefined ? null : LEVELS[source];
}

export function settingsOf(
  { draft = false, style = "obf", ea = false, checks = "full", failureMessages, semantics, splitsCode }: ProgramOptions,
  target: Target,
  hasGwtUser: boolean,
): Omit<Settings, "moduleName" | "isScript" | "overlays"> {
  // Frames with shortened names say nothing, and capturing them makes every exception slow.
  const hasFrames = draft || style !== "obf";
  const inMain = hasFrames ? "print" : "printWithoutFrames";
  const inModule = hasFrames && !hasGwtUser ? "printAndRaise" : "raise";
  return {
    assertions: ea,
    checks,
    semantics: semantics ?? (hasGwtUser ? "gwt" : "jvm"),
    uncaught: ({ main: inMain, module: inModule, library: "rethrow" } as const)[target],
    describesFailures: draft || failureMessages === true,
    splitsCode,
  };
}
