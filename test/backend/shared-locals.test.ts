import { expect, test } from "vitest";
import { shareLocals } from "../../src/backend/shared-locals.ts";
import { methodOf, programOf } from "../support/ir.ts";

/** The locals that use another's variable, as `local:other`. */
function shared(body: string): string {
  const owners = shareLocals(methodOf(programOf(`static int s; static void f() { ${body} }`), "f"));
  return [...owners].flatMap(([local, owner]) => (local === owner ? [] : `${local.name}:${owner.name}`)).join(" ");
}

test.each([
  ["one after the other", "int a = s; s = a; int b = s; s = b;", "b:a"],
  ["in two branches", "if (s > 0) { int a = s; s = a; } else { int b = s; s = b; }", "b:a"],
  ["in one statement", "int a = s; int b; s = (b = 1) + a; s = b;", ""],
  ["of which one is a copy", "int c = s; int a = s; s = c; int b = a; s = b;", "b:a"],
  ["after a use that the next turn repeats", "int a = s; while (s > 0) { s = a; int b = s; s = b; }", ""],
  ["before a store that outlasts the loop", "int a; do { int b = s; s = b; a = s; } while (s > 0); s = a;", ""],
  ["within one turn", "while (s > 0) { int a = s; s = a; int b = s; s = b; }", "b:a"],
  ["while a handler needs the other", "int a = s; try { int b = s; s = b; } finally { s = a; }", ""],
])("locals %s", (_, body, expected) => {
  expect(shared(body)).toBe(expected);
});
