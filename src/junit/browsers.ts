/** Starts the process that tests run in: a headless browser, or Node. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";

export type BrowserName = "chromium" | "firefox";

const EXECUTABLES: Readonly<Record<BrowserName, readonly string[]>> = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "chrome.exe",
    "msedge.exe",
  ],
  firefox: ["firefox", "firefox-esr", "firefox.exe"],
};

const USUAL_PLACES: Readonly<Record<BrowserName, readonly string[]>> = {
  chromium: [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  ],
  firefox: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
};

const CHROMIUM_FLAGS =
  `--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
  --disable-component-update --disable-background-timer-throttling --window-size=1024,768 --remote-debugging-pipe`.split(
    /\s+/,
  );

/** They keep Firefox from calling home, and from asking questions. */
const FIREFOX_PREFERENCES = {
  "app.update.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.max_script_run_time": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

export interface Browser {
  readonly name: BrowserName;
  readonly executable: string;
}

export function findBrowser(wanted: BrowserName | undefined): Browser {
  const names = wanted === undefined ? (["chromium", "firefox"] as const) : [wanted];
  const folders = (process.env.PATH ?? "").split(delimiter);
  for (const name of names) {
    const onPath = EXECUTABLES[name].flatMap((file) => folders.map((folder) => join(folder, file)));
    const executable = process.env[`GWTC_${name.toUpperCase()}`] ?? [...onPath, ...USUAL_PLACES[name]].find(existsSync);
    if (executable !== undefined) return { name, executable };
  }
  const settings = names.map((name) => `GWTC_${name.toUpperCase()}`).join(" or ");
  throw new InputError(
    `cannot find ${names.join(" or ")} to run the tests in`,
    `install it, set ${settings} to its executable, or use --browser node`,
  );
}

export class TestProcess {
  /** Says why, once the process has ended by itself. */
  readonly ended: Promise<string>;
  readonly #folder = mkdtempSync(join(tmpdir(), "gwtc-test-"));
  readonly #child: ChildProcess;

  /** `target` is the URL for a browser, and the script for Node. */
  constructor(browser: Browser | null, target: string) {
    // A browser is many processes; as a group of their own they can be ended together.
    this.#child = spawn(browser?.executable ?? process.execPath, this.#argumentsFor(browser, target), {
      detached: process.platform !== "win32",
      stdio: browser === null ? ["ignore", "inherit", "inherit"] : ["ignore", "ignore", "ignore", "pipe", "pipe"],
    });
    this.ended = once(this.#child, "exit").then(
      ([status, signal]) => `it has ended with ${signal ?? `status ${status}`}`,
      String,
    );
    process.on("exit", this.#kill);
  }

  async stop(): Promise<void> {
    process.off("exit", this.#kill);
    this.#kill();
    await this.ended;
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }

  readonly #kill = (): void => {
    const { pid } = this.#child;
    try {
      if (pid !== undefined) process.kill(process.platform === "win32" ? pid : -pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };

  #argumentsFor(browser: Browser | null, target: string): string[] {
    if (browser === null) {
      writeFileSync(join(this.#folder, "gwtc.program.js"), target);
      writeFileSync(join(this.#folder, "package.json"), "{}");
      return ["--stack-size=3900", join(this.#folder, "gwtc.program.js")];
    }
    if (browser.name === "firefox") {
      const preferences = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${value});\n`,
      );
      writeFileSync(join(this.#folder, "user.js"), preferences.join(""));
      return ["--headless", "--no-remote", "--profile", this.#folder, target];
    }
    // Chromium refuses to run as root with its sandbox.
    return [
      ...CHROMIUM_FLAGS,
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      `--user-data-dir=${this.#folder}`,
      target,
    ];
  }
}
