/** Compiles the module `p.App` against gwt-user, and collects what it says in a page. */
import { join } from "node:path";
import { compile, type ModuleOptions } from "../../dist/index.js";
import type { Visit } from "./browser.ts";
import { type Files, temporaryFolder } from "./temporary-folder.ts";

export async function compileWith(
  jar: string,
  files: Files,
  options: (folder: string) => Partial<ModuleOptions> = () => ({}),
) {
  const folder = temporaryFolder(files, "gwtc-");
  const out = join(folder, "www");
  const result = await compile({ module: "p.App", classpath: [folder, jar], out, verify: true, ...options(folder) });
  const messages = result.messages
    .filter(({ path }) => !path?.startsWith(jar))
    .map(({ path, line, severity, message }) => `${path?.split(/[/\\]/).pop()}:${line}: ${severity}: ${message}`);
  return { ...result, messages, folder, out };
}

/** The program pushes lines to `$wnd.said`, and "done" last. */
export async function saidAt({ page, errors }: Visit, url: string): Promise<string[]> {
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  await page.addInitScript("window.said = []");
  await page.goto(url);
  await page.waitForFunction('said.includes("done")', null, { timeout: 20_000 }).catch((cause) => {
    throw new Error(errors.join("\n"), { cause });
  });
  return page.evaluate("said.slice(0, -1)");
}
