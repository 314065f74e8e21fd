/** GWT's code server, as the peer of `gwtc serve`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { jdkTool } from "../src/jvm/jdk.ts";

export interface CodeServer {
  rebuild(): Promise<void>;
  stop(): Promise<void>;
}

export async function startCodeServer(module: string, path: string, work: string): Promise<CodeServer> {
  const words = ["-noprecompile", "-bindAddress", "127.0.0.1", "-port", "0", "-sourceLevel", "17", "-workDir", work];
  const server = spawn(jdkTool("java"), ["-cp", path, "com.google.gwt.dev.codeserver.CodeServer", ...words, module], {
    cwd: work,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on("line", (line) => {
      const found = /ready at (http:\S+)/.exec(line)?.[1];
      if (found !== undefined) resolve(found);
    });
    ended.then(() => reject(new Error("GWT's code server did not start")));
  });
  return {
    async rebuild() {
      const answer = await (await fetch(`${address}recompile/${module}?user.agent=safari`)).text();
      if (!answer.includes('"ok"')) throw new Error(`GWT's code server answers ${answer}`);
    },
    async stop() {
      server.kill();
      await ended;
    },
  };
}
