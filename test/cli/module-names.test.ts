import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

function application(root, name) {
  return {
    [`${root}/com/shop/${name}.gwt.xml`]: `<module><entry-point class="com.shop.client.${name}"/></module>`,
    [`${root}/com/shop/client/${name}.java`]: `package com.shop.client; public class ${name} { public void onModuleLoad() {} }`,
  };
}

test.each(["src", "src/main/java", "."])("with no module named, compile takes the only application in %s", (root) => {
  const folder = temporaryFolder({
    ...application(root, "Store"),
    ...application("target/classes", "Store"),
    ...application("src/test/java", "StoreTests"),
    ...application("node_modules/other", "Other"),
    [`${root}/com/shop/Parts.gwt.xml`]: "<module/>",
  });
  expect(gwtc(folder, "compile")).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(join(folder, "www/com.shop.Store"))).toBe(true);
});

test.each(["compile", "serve", "war"])("%s lists the choices if there are several", (command) => {
  const folder = temporaryFolder({ ...application("src", "Store"), ...application("src", "Admin") });
  const stderr = expect.stringContaining("name one of the project's modules\n  com.shop.Admin\n  com.shop.Store\n");
  expect(gwtc(folder, command)).toEqual({ status: 2, stdout: "", stderr });
});

test("create test takes the only module", () => {
  const folder = temporaryFolder(application("src", "Store"));
  expect(gwtc(folder, "create", "test", "com.shop.client.StoreTest").status).toBe(0);
  expect(readFileSync(join(folder, "test/com/shop/client/StoreTest.java"), "utf8")).toContain('"com.shop.Store"');
});

test.each(["Store", "store", "shop.Store", "com.shop.client.Store", "com.shop.Stroe", "Stor", "com.shpo.Store"])(
  "the name %s gets the right one as a hint",
  (name) => {
    const { status, stderr } = gwtc(temporaryFolder(application("src", "Store")), "compile", name);
    expect(status).toBe(1);
    expect(stderr).toContain("did you mean 'com.shop.Store'?");
  },
);

test.each(["till", "com.shop.client.Start", "Start"])(
  "the output's or the entry point's name %s gets the module's",
  (name) => {
    const folder = temporaryFolder({
      ...application("src", "Admin"),
      "src/com/shop/Store.gwt.xml": '<module rename-to="till"><entry-point class="com.shop.client.Start"/></module>',
    });
    expect(gwtc(folder, "compile", name)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("did you mean 'com.shop.Store'?"),
    });
  },
);

test.each(["Checkout", "com.shop.Checkout", "com.shop.client.Chekout"])(
  "the class %s gets the right one as a hint",
  (name) => {
    expect(gwtc(temporaryFolder(application("src", "Checkout")), "run", name)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("did you mean 'com.shop.client.Checkout'?"),
    });
  },
);
