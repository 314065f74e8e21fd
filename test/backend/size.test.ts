import { expect, test } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import { installedPath } from "../../src/installation.ts";

async function scriptOf(main: string): Promise<string> {
  const { permutations } = await compile({ main, classpath: [installedPath("bench/programs")] });
  return permutations[0]?.script ?? expect.fail("it does not compile");
}

// A change in either direction fails, so that growth is a diff that someone accepts and a gain is kept.
test.each([
  ["Hello", 420],
  ["Containers", 3950],
])("%s takes %d bytes, give or take 3%", async (main, bytes) => {
  expect(Math.abs((await scriptOf(main)).length / bytes - 1)).toBeLessThan(0.03);
});

test("hello world has no exceptions, checks or class names", async () => {
  expect(await scriptOf("Hello")).not.toMatch(/catch|throw|java\./);
});

test("the collections program has no stack capture, long, float printing, identity hash or array tag", async () => {
  expect(await scriptOf("Containers")).not.toMatch(
    /new Error|BigInt|toExponential|WeakMap|isArray|java\.util\.(Hash|Array)/,
  );
});
