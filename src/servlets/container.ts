/** Starts an embedded Tomcat on a free port. It ends when its input closes, so it does not outlive gwtc. */

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "../diagnostics/input-error.ts";
import { jdkTool } from "../jvm/jdk.ts";

export interface Container {
  readonly url: URL;
  stop(): Promise<void>;
}

/** `classpath` includes that of `GwtcContainer`. */
export async function startContainer(
  classpath: readonly string[],
  webRoot: string,
  print: (line: string) => void,
): Promise<Container> {
  // GWT's servlets reach an exception's message by reflection.
  const opens = "--add-opens=java.base/java.lang=ALL-UNNAMED";
  const args = ["-ea", opens, "-cp", classpath.join(delimiter), "GwtcContainer", `${webRoot}.tomcat`, webRoot];
  const child: ChildProcess = spawn(jdkTool("java"), args);
  const closed = once(child, "close").catch(() => {});
  const port = await new Promise<string>((resolve, reject) => {
    void closed.then(() => reject(new InputError("the server did not start; the terminal has its log")));
    for (const input of [child.stdout, child.stderr].filter((stream) => stream !== null))
      createInterface({ input }).on("line", (line) =>
        line.startsWith("gwtc-port ") ? resolve(line.slice(10)) : print(line),
      );
  });
  return {
    url: new URL(`http://127.0.0.1:${port}/`),
    async stop() {
      child.stdin?.end();
      await closed;
    },
  };
}
