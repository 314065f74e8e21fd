import { expect, test } from "vitest";
import { initializerMayFail } from "../../../src/analysis/implicit-uses.ts";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { proveInitializersNothrow } from "../../../src/optimizer/passes/prove-initializers-nothrow.ts";
import { methodOf, programOf } from "../../support/ir.ts";

function mayFail(override: string, checks: "full" | "none"): boolean {
  const members = `
    static class A { int get() { return 1; } }
    static class B extends A { int get() { ${override} } }
    static class C { static A a = new A(), b = new B(); static int n = a.get() + b.get(); }
    static int s; static void run() { s = C.n; }`;
  const program = programOf(members, { checks });
  proveInitializersNothrow(program, findReachable(program));
  return initializerMayFail(methodOf(program, "C.<clinit>"), program);
}

test.each([
  ["cannot fail if no target throws", "return 2;", "none", false],
  ["may fail on a null receiver", "return 2;", "full", true],
  ["may fail if one target throws", "throw new Error();", "none", true],
  ["may fail if a target calls itself", "return get() + 1;", "none", true],
] as const)("an initializer with a virtual call %s", (_, override, checks, expected) => {
  expect(mayFail(override, checks)).toBe(expected);
});
