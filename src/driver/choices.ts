/** The values that options may have. */

import type { Linker } from "../link/link.ts";

export const STYLES = ["obf", "pretty", "detailed"] as const;
export const LINKERS = ["script", "iframe", "single", "esm"] as const satisfies readonly Linker[];
export const LIBRARIES = ["builtin", "gwt-user"] as const;
export const SEMANTICS = ["jvm", "gwt"] as const;
export const CHECKS = ["full", "none"] as const;
export const SOURCE_LEVELS = ["1.4", "5", "8", "11", "17", "21", "25"] as const;
