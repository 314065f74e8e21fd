/** Tells cheaply whether a file has changed. */

import { statSync } from "node:fs";

/** It changes whenever the file does, and is empty if there is none. For a file in a jar, it is that of the jar. */
export function stampOf(displayPath: string): string {
  for (const path of [displayPath, displayPath.replace(/!\/.*/s, "")]) {
    try {
      const { size, mtimeNs, ctimeNs, ino } = statSync(path, { bigint: true });
      return `${displayPath}:${size}:${mtimeNs}:${ctimeNs}:${ino}`;
    } catch {
      // It is missing, or lies in a folder that cannot be read.
    }
  }
  return "";
}
