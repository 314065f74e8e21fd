import { expect, test } from "vitest";
import { generateScript } from "../../src/backend/generate.ts";
import { optimized, programOf } from "../support/ir.ts";

test.each(["obf", "pretty"] as const)(
  "in the style %s, the report counts each byte once, where it belongs",
  async (style) => {
    const text = "x".repeat(500);
    const program = programOf(`static String s; static void f() { s = "${text}"; } static void run() { f(); }`);
    const options = { style, sourceMap: false, report: true, target: "module" } as const;
    const script = await generateScript(program, optimized(program, { draft: true }), options);
    const { classes = [], supportBytes = 0 } = script?.report ?? {};
    expect(classes.reduce((sum, { bytes }) => sum + bytes, supportBytes)).toBe(script?.code.length);
    const method = classes.flatMap(({ methods }) => methods).find(({ name }) => name === "T.f()");
    expect(method?.usedBy).toBe("T.run()");
    expect(method?.bytes).toBeGreaterThan(text.length);
    expect(method?.bytes).toBeLessThan(text.length + 60);
  },
);
