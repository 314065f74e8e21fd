/** Installs gwtc as a user does, and uses it where there is no Java. It needs a registry, so `npm test` leaves it out. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const MODULE = "com.example.Shop";
const open = useBrowser();

/** Its PATH has all the programs of this one but Java's. */
function environmentWithoutJava(): NodeJS.ProcessEnv {
  const bin = temporaryFolder();
  const folders = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((one) => existsSync(one) && !one.includes("node_modules"));
  const programs = new Map(folders.reverse().flatMap((one) => readdirSync(one).map((name) => [name, join(one, name)])));
  for (const [name, path] of programs) if (!/^(java|jar$|mvn)/.test(name)) symlinkSync(path, join(bin, name));
  const own = Object.entries(process.env).filter(([name]) => !/^(JAVA_HOME|npm_config_local_prefix)$/.test(name));
  return { ...Object.fromEntries(own), PATH: bin };
}

async function clickIn(url: string): Promise<string> {
  const { page } = await open();
  await page.goto(url);
  await page.click("button");
  return page.innerText("#app .gwt-Label");
}

/** `source` is given the new project's folder, and gives what `npm install` is to install there. */
export async function installAndUse(source: (folder: string) => string): Promise<void> {
  const cwd = temporaryFolder({ "package.json": '{ "private": true, "type": "module" }' }, "gwtc install ");
  const env = environmentWithoutJava();
  const run = async (program: string, ...words: string[]) =>
    (await promisify(execFile)(program, words, { cwd, env })).stdout;
  const gwtc = (...words: string[]) => run("npx", "--no", "--", "gwtc", ...words);
  await expect(run("java", "-version")).rejects.toThrow("ENOENT");
  await run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source(cwd));

  const installed = join(cwd, "node_modules/gwtc");
  expect(readdirSync(installed).sort()).toEqual([
    "LICENSE",
    "README.md",
    "bin",
    "data",
    "dist",
    "jvm",
    "lib",
    "package.json",
    "seam",
    "server",
  ]);
  const { devDependencies } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  expect(Object.keys(devDependencies).filter((name) => existsSync(join(cwd, "node_modules", name)))).toEqual([]);

  await gwtc("create", "app", "com.example.client.Shop");
  await gwtc("create", "test", "com.example.client.ShopTest", "--module", MODULE);
  await gwtc("compile", MODULE);
  expect(await clickIn(`${await serve(join(cwd, "www"))}${MODULE}/Shop.html`)).toBe("Clicks: 1");
  expect(await gwtc("test")).toContain("1 passed, 0 failed");

  // npx does not pass a signal on, so its whole group is ended.
  const server = spawn("npx", ["--no", "--", "gwtc", "serve", MODULE, "--port", "0"], { cwd, env, detached: true });
  const closed = once(server, "close");
  onTestFinished(async () => {
    if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid);
    await closed;
  });
  let printed = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (printed += text));
  const [root] = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(printed) ?? expect.fail(printed), 40_000);
  expect(await clickIn(`${root}${MODULE}/Shop.html`)).toBe("Clicks: 1");

  writeFiles(cwd, {
    "build.ts": `import { compile, type Generator } from "gwtc";
      export type Own = Generator;
      // @ts-expect-error: there is no such linker.
      export const wrong = () => compile({ module: "${MODULE}", linker: "none" });
      console.log((await compile({ module: "${MODULE}", draft: true })).ok);`,
  });
  await run(installedPath("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "build.ts");
  expect(await run("node", "build.js")).toBe("true\n");
}
