/** `gwtc serve` and GWT's code server, as a page in Safari would ask them for a new build. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { delimiter } from "node:path";
import { createInterface } from "node:readline";
import { installedPath } from "../src/installation/installation.ts";
import { jdkTool } from "../src/jvm/jdk.ts";
import type { EditableModule } from "./editable-module.ts";

export interface Server {
  rebuild(): Promise<void>;
  stop(): Promise<void>;
}

/** `path` is what to ask for, and `isBuilt` tells a build from an error. */
async function start(
  [program = "", ...words]: readonly string[],
  cwd: string,
  path: string,
  isBuilt: (answer: string) => boolean,
): Promise<Server> {
  const server = spawn(program, words, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const ended = once(server, "exit");
  const address = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      createInterface(stream).on("line", (line) => {
        const found = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
        if (found !== undefined) resolve(found);
      });
    ended.then(() => reject(new Error(`${program} ${words.join(" ")} did not start`)));
  });
  return {
    async rebuild() {
      const answer = await (await fetch(address + path)).text();
      if (!isBuilt(answer)) throw new Error(`${address + path} answers ${answer.slice(0, 1000)}`);
    },
    async stop() {
      server.kill();
      await ended;
    },
  };
}

/** `values` are those of the module's properties, each `name=value`. */
export function startGwtc(module: EditableModule, outputName: string, values: readonly string[], work: string) {
  const words = [module.name, "-cp", module.classpath.join(delimiter), "--noserver", "--no-cache", "--port", "0"];
  const command = [process.execPath, installedPath("bin/gwtc.js"), "serve", ...words];
  const path = `${outputName}/gwtc.program.js?${values.join("&")}`;
  return start(command, work, path, (script) => script.includes("onModuleLoad"));
}

export async function startGwt(module: EditableModule, outputName: string, values: readonly string[], work: string) {
  const java = [jdkTool("java"), "-cp", await module.classpathForGwt(), "com.google.gwt.dev.codeserver.CodeServer"];
  const words = ["-noprecompile", "-bindAddress", "127.0.0.1", "-port", await freePort(), "-sourceLevel", "17"];
  const path = `recompile/${outputName}?${values.join("&")}`;
  return start([...java, ...words, "-workDir", work, module.name], work, path, (answer) =>
    /"status": *"ok"/.test(answer),
  );
}

/** Given port 0, the server does not say which it has taken. */
async function freePort(): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return String(port);
}
