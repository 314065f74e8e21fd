/** Finds the code for which a failed cast or array store needs a message, which costs the name of every class. */
import type { Try } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";
import type { Method } from "./members.ts";
import { THROWABLE } from "./support.ts";

const FAILURE_TYPES: ReadonlySet<string> = new Set([
  THROWABLE,
  "java.lang.Exception",
  "java.lang.RuntimeException",
  "java.lang.ClassCastException",
  "java.lang.ArrayStoreException",
]);

/** Whether the method is the program's own, and may catch such a failure and look at it. */
export function examinesFailures({ owner, body }: Method): boolean {
  if (owner.ir?.origin === "jre" || owner.ir?.origin === "library") return false;
  let examines = false;
  walk(
    body,
    () => {},
    (node) => {
      if (node.kind === "try" && !node.isLastResort) examines ||= node.catches.some(examinesFailure);
    },
  );
  return examines;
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
