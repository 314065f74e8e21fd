/** Gets the jars and the compiler that servlets need. */

import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { cachedFolder, runJavac, runTool } from "../jvm/jdk.ts";
import type { ServletApi } from "./servlet-api.ts";

const TOMCAT_VERSIONS: Readonly<Record<ServletApi, string>> = { jakarta: "10.1.48", javax: "9.0.111" };
const NO_JDK = "servlets and wars need a JDK, 11 or later: install one, and put it on the PATH or in JAVA_HOME";

export function javac(folder: string, args: readonly string[], failed: string): Promise<void> {
  return runJavac(folder, args, failed, NO_JDK);
}

/** The jars of Maven artifacts, each given as `group:name:version`. */
export async function fetchJars(name: string, artifacts: readonly string[], missing: string): Promise<string[]> {
  const folder = await cachedFolder(name, async (draft) => {
    for (const artifact of artifacts) {
      const args = ["-q", "-B", "dependency:copy", `-Dartifact=${artifact}`, "-DoutputDirectory=."];
      await runTool(
        process.platform === "win32" ? "mvn.cmd" : "mvn",
        args,
        draft,
        missing,
        `Maven cannot fetch ${artifact}`,
      );
    }
  });
  return readdirSync(folder).map((file) => join(folder, file));
}

/** They hold the servlet API too. */
export async function tomcatJars(api: ServletApi): Promise<string[]> {
  if (process.env.GWTC_TOMCAT) return process.env.GWTC_TOMCAT.split(delimiter);
  const version = TOMCAT_VERSIONS[api];
  const artifacts = [
    `org.apache.tomcat.embed:tomcat-embed-core:${version}`,
    `org.apache.tomcat:tomcat-annotations-api:${version}`,
  ];
  const missing = `servlets need a JDK and Tomcat: install Maven, which fetches it, or set GWTC_TOMCAT to the jars of ${artifacts.join(" and ")}`;
  return fetchJars(`tomcat-${version}`, artifacts, missing);
}

/** What Tomcat needs for JSPs, besides its own jars. */
export async function jspJars(api: ServletApi): Promise<string[]> {
  const version = TOMCAT_VERSIONS[api];
  const artifacts = [
    `org.apache.tomcat.embed:tomcat-embed-jasper:${version}`,
    `org.apache.tomcat.embed:tomcat-embed-el:${version}`,
    "org.eclipse.jdt:ecj:3.33.0",
  ];
  const missing = `JSPs need Jasper: install Maven, which fetches it, or add the jars of ${artifacts.join(", ")} to GWTC_TOMCAT`;
  if (!process.env.GWTC_TOMCAT) return fetchJars(`jasper-${version}`, artifacts, missing);
  if (process.env.GWTC_TOMCAT.includes("jasper")) return [];
  throw new InputError(missing);
}
