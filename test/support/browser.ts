/** A real Chromium, and a server for a folder. Without a browser the tests are skipped, unless `CI` is set. */
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeEach, onTestFinished } from "vitest";
import { type BrowserName, locateBrowser } from "../../src/junit/browsers.ts";

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export interface Visit {
  readonly page: Page;
  /** The exceptions that nothing in the page has caught. */
  readonly errors: string[];
}

/** For tests in which gwtc starts the browser. */
export function needBrowser(name: BrowserName): void {
  beforeEach(({ skip }) => {
    if (locateBrowser(name) !== undefined) return;
    const reason = `${name} is not on the PATH; set GWTC_${name.toUpperCase()} to its executable`;
    if (process.env.CI) throw new Error(reason);
    skip(reason);
  });
}

/** Call it once in a test file. It gives a function that opens a blank page. */
export function useBrowser(): () => Promise<Visit> {
  const executablePath = locateBrowser("chromium");
  let browser: Promise<Browser> | null = null;
  needBrowser("chromium");
  afterAll(async () => (await browser)?.close());
  return async () => {
    browser ??= chromium.launch({ executablePath });
    const page = await (await browser).newPage();
    onTestFinished(() => page.close());
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    return { page, errors };
  };
}

/** Serves a folder until the test ends, and gives its URL. */
export async function serve(folder: string, headers: Readonly<Record<string, string>> = {}): Promise<string> {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url ?? "/", "http://127.0.0.1").pathname);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain", ...headers })
        .end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
