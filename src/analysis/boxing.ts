import type { MethodReference } from "../ir/nodes.ts";

const BOXING: ReadonlyMap<string, string> = new Map([
  ["java.lang.Integer", "valueOf(int)"],
  ["java.lang.Long", "valueOf(long)"],
  ["java.lang.Character", "valueOf(char)"],
]);

/** Such a method is never inlined. Nothing can tell when it fills its cache, so it counts as having no effect. */
export function isBoxing({ owner, selector }: MethodReference): boolean {
  return BOXING.get(owner) === selector;
}
