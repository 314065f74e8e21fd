/** Lets a program tell what the linker has left out from what does not exist, without carrying any name. */
import { sourcePathOf } from "../frontend/declare/class-table.ts";
import type { Classpath } from "../modules/classpath.ts";

export interface Inventory {
  /** Five characters for the path of each file. A class counts as its source, and a nested one as its outermost. */
  readonly hashes: string;
  /** The folders that were not looked into. */
  readonly unlisted: readonly string[];
}

export const NO_INVENTORY: Inventory = { hashes: "", unlisted: [] };

/** A classpath may hold the project's own folder. What builds and tools leave there must not change the output. */
const UNLISTED = /^(?:\..*|node_modules|www|dist|target|build)$/;
const OUTPUT = /\.(?:[cm]?js|map|d\.ts|report\.html)$/;

/** `ownClasses` are the names of the JRE's top-level classes. */
export function inventoryOf(classpath: Classpath, ownClasses: readonly string[]): Inventory {
  const { files, folders } = classpath.list("");
  const listed = [
    ...[...files.values()].filter(({ path }) => !OUTPUT.test(path)),
    ...folders.filter((name) => !UNLISTED.test(name)).flatMap((name) => classpath.walk(name)),
  ];
  const paths = listed
    .filter(({ path }) => !path.endsWith(".java.d.ts"))
    .map(({ path }) => path.replace(/(?:\$[^/]*)?\.class$/, ".java"));
  const hashes = new Set([...paths, ...ownClasses.map(sourcePathOf)].map(hashOf));
  return { hashes: [...hashes].sort().join(""), unlisted: ["node_modules/", "www/", "dist/", "target/", "build/"] };
}

/** Of `String.hashCode`, which `gwtc/reflect/classpath.ts` has at hand. */
function hashOf(path: string): string {
  const hash = path.split("").reduce((sum, unit) => (Math.imul(sum, 31) + unit.charCodeAt(0)) | 0, 0);
  return ((hash >>> 0) % 36 ** 5).toString(36).padStart(5, "0");
}
