import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { installedPath, installedVersion } from "../../src/installation/installation.ts";
import { installAndUse } from "./use-installed.ts";

test("a build, packed and installed, creates, compiles, serves and tests", () =>
  installAndUse((folder) => {
    execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], {
      cwd: installedPath(""),
    });
    return `./gwtc-${installedVersion()}.tgz`;
  }));
