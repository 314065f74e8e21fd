import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { installAndUse } from "./use-installed.ts";

test("the last commit, installed from a git URL, creates, compiles, serves and tests", () =>
  installAndUse(() => `git+${pathToFileURL(installedPath(""))}`));
