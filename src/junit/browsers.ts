/** Starts the process that tests run in: a headless browser, or Node. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { makeTemporaryFolder } from "../temporary-folder.ts";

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

const CHROMIUM_FLAGS = `--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-sync
  --disable-component-update --disable-background-timer-throttling --window-size=1024,768 --remote-debugging-pipe`.split(
  /\s+/,
);

/** They keep Firefox from calling home and from asking questions, and let its page have the focus and close itself. */
const FIREFOX_PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.update.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.allow_scripts_to_close_windows": true,
  "dom.max_script_run_time": 0,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.update.enabled": false,
  "focusmanager.testmode": true,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

export interface Browser {
  readonly name: BrowserName;
  readonly executable: string;
  readonly isHeadless: boolean;
}

/** The executable that the setting names, or else one that is installed. */
export function locateBrowser(name: BrowserName): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = EXECUTABLES[name].flatMap((file) => folders.map((folder) => join(folder, file)));
  return process.env[`GWTC_${name.toUpperCase()}`] ?? [...onPath, ...USUAL_PLACES[name]].find(existsSync);
}

export function findBrowser(wanted: BrowserName | undefined, isHeadless: boolean): Browser {
  const names = wanted === undefined ? (["chromium", "firefox"] as const) : [wanted];
  for (const name of names) {
    const executable = locateBrowser(name);
    if (executable !== undefined) return { name, executable, isHeadless };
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
  readonly #folder = makeTemporaryFolder("gwtc-test-");
  readonly #child: ChildProcess;
  readonly #watchdog: ChildProcess | null;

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
    this.#watchdog = this.#startWatchdog();
  }

  async stop(): Promise<void> {
    process.off("exit", this.#kill);
    this.#kill();
    this.#watchdog?.kill("SIGKILL");
    await this.ended;
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** If gwtc is killed, a test that loops would never notice. A pipe closes however gwtc ends, and this waits for that. */
  #startWatchdog(): ChildProcess | null {
    const { pid } = this.#child;
    if (pid === undefined || process.platform === "win32") return null;
    const script = 'read -r line; kill -s KILL -- "-$1"; rm -rf -- "$2"';
    const words = ["-c", script, "gwtc-watchdog", String(pid), this.#folder];
    return spawn("/bin/sh", words, { detached: true, stdio: ["pipe", "ignore", "ignore"] }).on("error", () => {});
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
    const mode = browser.isHeadless ? ["--headless"] : [];
    if (browser.name === "firefox") {
      const preferences = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
      );
      writeFileSync(join(this.#folder, "user.js"), preferences.join(""));
      return [...mode, "--no-remote", "--window-size=1024,768", "--profile", this.#folder, target];
    }
    // Chromium refuses to run as root with its sandbox.
    return [
      ...mode,
      ...CHROMIUM_FLAGS,
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      `--user-data-dir=${this.#folder}`,
      target,
    ];
  }
}
