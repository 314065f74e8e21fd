/** Compiles a group of tests, and serves the program to the process that runs it. */
import { readFileSync } from "node:fs";
import { ModuleSite, programText } from "../devserver/module-site.ts";
import type { SessionOptions } from "../devserver/session.ts";
import type { Terminal } from "../devserver/terminal.ts";
import type { Message } from "../diagnostics/render.ts";
import { type Exchange, listen, readJson, refuse, send } from "../http/http.ts";
import { installedPath } from "../installation/installation.ts";
import { ModuleServlets } from "../servlets/module-servlets.ts";
import type { Browser } from "./browsers.ts";
import { type Crash, Dispatcher, type Signal } from "./dispatcher.ts";
import type { Group } from "./groups.ts";
import { TestProcess } from "./test-process.ts";
import { sessionFor } from "./test-session.ts";

export interface ProgramOptions extends Omit<SessionOptions, "module"> {
  readonly port: number;
  readonly noserver?: boolean;
}

/** Gives null when `work` has been done, and the messages of the compile when that has failed. */
export async function withProgram(
  group: Group,
  browser: Browser | null,
  options: ProgramOptions,
  terminal: Terminal,
  work: (dispatcher: Dispatcher) => Promise<void>,
): Promise<readonly Message[] | null> {
  const splitsCode = options.web === true && browser !== null;
  const site = new ModuleSite(sessionFor(group, { ...options, splitsCode }), "", () => {});
  const build = await site.build(new Map([["user.agent", browser?.name === "firefox" ? "gecko1_8" : "safari"]]));
  if (!build?.script) return build?.messages ?? [];
  terminal.messages(build.messages);
  const { script } = build;
  const name = site.opened?.module.outputName ?? "";

  const client = readFileSync(installedPath("lib/devserver/tests.js"), "utf8");
  const clientFor = (launch: number): string =>
    `globalThis.gwtcTestHost = ${JSON.stringify({ url: server.url, launch })};\n${client}`;
  const folder = `${encodeURIComponent(name)}/`;
  const answer = async (signal: Signal | null): Promise<string> =>
    JSON.stringify(
      signal === null ? {} : await dispatcher.receive(await inUsersTerms(signal, site, server.url + folder)),
    );
  const dispatcher = new Dispatcher((launch) => {
    const run = `((run) => setTimeout(() => run(globalThis, undefined, ${JSON.stringify(server.url + folder)})))`;
    const page = `${server.url}${folder}gwtc-tests.html?launch=${launch}`;
    const target = browser === null ? programText(script, run) + clientFor(launch) : page;
    return new TestProcess(browser, target, (line) => answer(JSON.parse(line)));
  }, terminal.line);
  const servlets = new ModuleServlets(options, terminal.line);
  const handle = async (exchange: Exchange): Promise<void> => {
    const { path, query, response } = exchange;
    if (path === "/__gwtc/tests")
      return send(response, ".json", await answer((await readJson(exchange)) as Signal | null));
    if (path === `/${name}/gwtc-tests.html`) {
      const scripts = `<script>${clientFor(Number(query.get("launch")))}</script><script src="${encodeURIComponent(name)}.nocache.js"></script>`;
      return send(response, path, `<!doctype html><meta charset="utf-8"><title>Tests</title><body>${scripts}`);
    }
    if (!(await site.serve(exchange)) && !(await servlets.serve(exchange, site.built)))
      refuse(response, 404, "The module has no such file.");
  };
  const server = await listen("127.0.0.1", options.port, handle, terminal.failure);
  try {
    await servlets.prepare(site.built);
    await work(dispatcher);
  } finally {
    await dispatcher.stop();
    await Promise.all([server.close(), servlets.stop()]);
  }
  return null;
}

/** With Java's lines in its stacks, and the user's file for a script of the module. */
async function inUsersTerms(signal: Signal, site: ModuleSite, base: string): Promise<Signal> {
  const java = async (text: string): Promise<string> => (text === "" ? text : site.withJavaFrames(text));
  const { output, result, answer, crash } = signal;
  if (output?.includes(".program.js")) return { ...signal, output: (await java(output)) || undefined };
  if (result) return { ...signal, result: { ...result, trace: await java(result.trace) } };
  if (answer?.failure) return { ...signal, answer: { ...answer, failure: await java(answer.failure) } };
  if (crash) return { ...signal, crash: { text: placeOfCrash(crash, site, base) ?? (await java(crash.text)) } };
  return signal;
}

/** Null unless it is in a script other than the program. */
function placeOfCrash({ url = "", line, column, message = "" }: Crash, site: ModuleSite, base: string): string | null {
  if (url === "" || /\/gwtc\.(?:\d+\.)?program\.js|\.nocache\.js/.test(url)) return null;
  const own = [...site.publicFiles].find(([path]) => new URL(path, base).href === url.replace(/[?#].*/, ""));
  return `${own?.[1].displayPath ?? url}:${line}:${column}: ${message.replace(/^Uncaught /, "")}`;
}
