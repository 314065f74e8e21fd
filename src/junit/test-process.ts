/** The process that tests run in: a browser, or Node. However gwtc ends, it ends too, and its files go. */

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Duplex } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { reasonOf } from "../diagnostics/input-error.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import type { Browser } from "./browsers.ts";

const KEPT_OUTPUT = 4000;
const LAST_WORDS_MILLISECONDS = 500;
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

/**
 * Waits for its input to close, and then ends the process group `$1` and removes the folder `$2`. A Chromium that is killed
 * leaves a second folder, for its socket, to which its profile has a link.
 */
const WATCHDOG = `read -r line
kill -s KILL -- "-$1"
socket=$(readlink "$2/SingletonSocket") && sockets=$(dirname "$socket") &&
  rm -f -- "$socket" "$sockets/SingletonCookie" && rmdir -- "$sockets"
rm -rf -- "$2"`;

export class TestProcess {
  /** Says why, once the process has ended by itself. */
  readonly ended: Promise<string>;
  readonly #folder = makeTemporaryFolder("gwtc-test-");
  readonly #child: ChildProcess;
  #output = "";
  /** Sets the watchdog off, and waits for it. */
  readonly #releaseWatchdog: () => Promise<unknown>;

  /** `target` is the URL for a browser, and the script for Node. Node sends lines, each of which `answer` answers. */
  constructor(browser: Browser | null, target: string, answer: (line: string) => Promise<string>) {
    // A browser is many processes; as a group of their own they can be ended together.
    this.#child = spawn(browser?.executable ?? process.execPath, this.#argumentsFor(browser, target), {
      detached: process.platform !== "win32",
      stdio: browser === null ? ["ignore", "inherit", "inherit", "pipe"] : ["ignore", "pipe", "pipe", "pipe", "pipe"],
    });
    const { stdout, stderr, stdio } = this.#child;
    for (const stream of [stdout, stderr])
      stream?.setEncoding("utf8").on("data", (text) => {
        this.#output = (this.#output + text).slice(-KEPT_OUTPUT);
      });
    const channel = stdio[3];
    if (browser === null && channel instanceof Duplex)
      createInterface({ input: channel })
        .on("error", () => {})
        .on("line", async (line) => channel.write(`${await answer(line)}\n`));
    channel?.on("error", () => {});
    // Its last words may arrive after its end, but a process that it has started may keep the pipes open.
    const closed = once(this.#child, "close").catch(() => {});
    this.ended = once(this.#child, "exit").then(
      async ([status, signal]) => {
        await Promise.race([closed, setTimeout(LAST_WORDS_MILLISECONDS, null, { ref: false })]);
        return `it has ended with ${signal ?? `status ${status}`}`;
      },
      (error) => `${browser?.executable ?? process.execPath} cannot be run: ${reasonOf(error)}`,
    );
    process.on("exit", this.#kill);
    this.#releaseWatchdog = this.#startWatchdog();
  }

  /** The end of what a browser has written by itself. */
  get output(): string {
    return this.#output.trim();
  }

  async stop(): Promise<void> {
    process.off("exit", this.#kill);
    this.#kill();
    await Promise.all([this.#releaseWatchdog(), this.ended]);
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** If gwtc is killed, a test that loops would never notice. A pipe closes however gwtc ends, and this waits for that. */
  #startWatchdog(): () => Promise<unknown> {
    const { pid } = this.#child;
    if (pid === undefined || process.platform === "win32") return async () => {};
    const words = ["-c", WATCHDOG, "gwtc-watchdog", String(pid), this.#folder];
    const watchdog = spawn("/bin/sh", words, { detached: true, stdio: ["pipe", "ignore", "ignore"] });
    const ended = once(watchdog, "exit").catch(() => {});
    return () => {
      watchdog.stdin.destroy();
      return ended;
    };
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
      writeFile(join(this.#folder, "gwtc.program.js"), target);
      writeFile(join(this.#folder, "package.json"), "{}");
      return ["--stack-size=3900", join(this.#folder, "gwtc.program.js")];
    }
    const mode = browser.isHeadless ? ["--headless"] : [];
    if (browser.name === "firefox") {
      const preferences = Object.entries(FIREFOX_PREFERENCES).map(
        ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
      );
      writeFile(join(this.#folder, "user.js"), preferences.join(""));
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
