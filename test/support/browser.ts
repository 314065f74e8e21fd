/** A real Chromium, and a server for a folder. Without a browser the tests are skipped, unless `CI` is set. */
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeEach, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    process.env.GWTC_CHROMIUM ?? NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

export interface Visit {
  readonly page: Page;
  /** The exceptions that nothing in the page has caught. */
  readonly errors: string[];
}

/** Call it once in a test file. It gives a function that opens a blank page. */
export function useBrowser(): () => Promise<Visit> {
  const executablePath = findChromium();
  let browser: Promise<Browser> | null = null;
  beforeEach(({ skip }) => {
    if (executablePath !== undefined) return;
    const reason = "no Chromium is on the PATH; set GWTC_CHROMIUM to its executable";
    if (process.env.CI) throw new Error(reason);
    skip(reason);
  });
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
