/** Tells what a project lacks to run generators on a JVM, without starting one. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Classpath } from "../modules/classpath.ts";
import { jdkTool } from "./jdk.ts";

export interface Lack {
  readonly what: string;
  readonly remedy: string;
}

export const NO_JDK: Lack = {
  what: "there is no JDK",
  remedy: "install a JDK, 11 or later, and put it on the PATH or in JAVA_HOME",
};

/** A file of each jar that gwt-dev cannot build its type oracle without. */
const DEPENDENCIES = {
  ecj: ["org/eclipse/jdt/core/compiler/CharOperation.class"],
  asm: ["org/objectweb/asm/ClassReader.class"],
  colt: ["cern/colt/map/OpenIntObjectHashMap.class"],
  "jsinterop-annotations": ["jsinterop/annotations/JsType.class", "jsinterop/annotations/JsType.java"],
};

/** `classpath` is the user's, with nothing hidden. */
export function lackOfJars(classpath: Classpath, version: string | null): Lack | null {
  // An earlier gwt-dev does not start on a JDK after 8.
  const wanted = /^2\.([0-7]\.|8\.[01])/.test(version ?? "") ? "2.8.2" : (version ?? "2.13.0");
  const group = /^2\.[89]\./.test(wanted) ? "com.google.gwt" : "org.gwtproject";
  const add = (name: string) => `add ${group}:${name}:${wanted} and the jars that it depends on to the classpath`;
  if (classpath.find("com/google/gwt/dev/javac/StandardGeneratorContext.class") === null)
    return { what: "gwt-dev 2.x is not on the classpath", remedy: add("gwt-dev") };
  if (classpath.find("com/google/gwt/emul/java/lang/Object.java") === null)
    return { what: "gwt-user 2.x is not on the classpath", remedy: add("gwt-user") };
  const missing = Object.entries(DEPENDENCIES).flatMap(([name, paths]) =>
    paths.some((path) => classpath.find(path) !== null) ? [] : name,
  );
  if (missing.length === 0) return null;
  return { what: `gwt-dev lacks ${missing.join(", ")}`, remedy: add("gwt-dev") };
}

export function hasJdk(): boolean {
  const name = jdkTool("javac") + (process.platform === "win32" ? ".exe" : "");
  if (process.env.JAVA_HOME) return existsSync(name);
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, name)));
}
