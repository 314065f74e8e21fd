/** Calls a second through gwtc's servlet library and through GWT's, without the container that both would share. */
import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { jdkTool } from "../src/jvm/jdk.ts";
import { fetchJars } from "../src/servlets/java-tools.ts";
import { serverLibrary } from "../src/servlets/servlet-jar.ts";

const PROGRAM = fileURLToPath(new URL("server/Calls.java", import.meta.url));
const { jar, container } = await serverLibrary("javax");
const gwt = await fetchJars("gwt-servlet-javax-2.13.0", ["org.gwtproject:gwt-servlet:2.13.0"], "this needs Maven");

function rowFor(objects: number): Record<string, number> {
  const [ours = 0, theirs = 0] = [[jar], gwt].map((library) => {
    const args = ["-cp", [...library, ...container].join(delimiter), PROGRAM, String(objects)];
    return Number(execFileSync(jdkTool("java"), args, { encoding: "utf8" }));
  });
  return { gwtc: ours, "gwt-servlet 2.13": theirs, ratio: Number((ours / theirs).toFixed(2)) };
}

console.table({ "1 object": rowFor(1), "100 objects": rowFor(100) });
