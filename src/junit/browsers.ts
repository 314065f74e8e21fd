/** Finds an installed browser for the tests to run in. */
import { existsSync } from "node:fs";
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
