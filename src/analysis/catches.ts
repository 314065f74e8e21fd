/** What the catches of a program can notice, and so what it must pay for. */
import type { Try } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import { THROWABLE } from "./support.ts";

const FAILURE_TYPES: ReadonlySet<string> = new Set([
  THROWABLE,
  "java.lang.Exception",
  "java.lang.RuntimeException",
  "java.lang.ClassCastException",
  "java.lang.NullPointerException",
  "java.lang.ArrayStoreException",
]);

const ERROR_TYPES: ReadonlySet<string> = new Set([
  THROWABLE,
  "java.lang.Error",
  "java.lang.LinkageError",
  "java.lang.ExceptionInInitializerError",
]);

/** Whether it may catch a failed check, and look at it. The JVM's message for one costs the name of every class. */
export function examinesFailures({ catches }: Try): boolean {
  return catches.some(examinesFailure);
}

export function catchesNull({ catches }: Try): boolean {
  return catches.some(({ types }) => types.includes("java.lang.NullPointerException"));
}

/** Whether the program may go on after it has caught the error of a failed initializer. */
export function survivesErrors({ catches, isLastResort }: Try): boolean {
  return !isLastResort && catches.some(({ types }) => types.some((type) => ERROR_TYPES.has(type)));
}

/** To throw the exception again, as try-with-resources does, does not show its message. */
function examinesFailure({ types, local, body }: Try["catches"][number]): boolean {
  if (!types.some((type) => FAILURE_TYPES.has(type))) return false;
  let uses = 0;
  walk(
    body,
    (node) => {
      if (node.kind === "getLocal" && node.local === local) uses++;
    },
    (node) => {
      if (node.kind !== "throw") return;
      const thrown = node.value.kind === "setLocal" ? node.value.value : node.value;
      if (thrown.kind === "getLocal" && thrown.local === local) uses--;
    },
  );
  return uses > 0;
}
