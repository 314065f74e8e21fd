/** gwt-dev and gwt-user with all that they depend on, for the tests of generators on the JVM. */
import { homedir } from "node:os";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { gwtClasspath } from "../../bench/compilers.ts";
import { classpathLocations } from "../../src/driver/open-classpath.ts";
import { useJdk } from "./jdk.ts";

/** It outlasts the tests, as gwt-dev takes long to compile GWT's library. Each test's project has its own results there. */
export const SHARED_CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "gwtc/test-generators");

/** Gives a list that has the jars once the tests run. */
export function useGwtDev(): string[] {
  const paths = [];
  useJdk();
  beforeAll(async () => {
    const found = await gwtClasspath().catch((error) => {
      if (process.env.CI) throw error;
      return "";
    });
    paths.push(...(found === "" ? [] : classpathLocations({ classpath: [found] })));
  }, 400_000);
  return paths;
}
