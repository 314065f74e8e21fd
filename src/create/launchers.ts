/** The files that start gwtc for a project: shell scripts, and Eclipse's launch files. */
import { installedPath } from "../installation/installation.ts";
import { element, xmlDocument } from "../text/markup.ts";

export interface NewFile {
  readonly path: string;
  /** Null for a folder. */
  readonly content: string | null;
  readonly isExecutable?: boolean;
}

/** A project's own copy of gwtc is preferred to the one that has made its files. */
export const PROJECT_GWTC = "node_modules/gwtc/bin/gwtc.js";

export function runningGwtc(): string {
  return installedPath("bin/gwtc.js");
}

export function shellWord(word: string): string {
  return /^[\w./=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function script(name: string, words: readonly string[]): NewFile {
  if (process.platform === "win32") {
    const lines = [
      "@echo off",
      'cd /d "%~dp0"',
      `set "GWTC=${runningGwtc().replaceAll("%", "%%")}"`,
      `if exist "${PROJECT_GWTC}" set "GWTC=${PROJECT_GWTC}"`,
    ];
    return {
      path: `${name}.cmd`,
      content: [...lines, `node "%GWTC%" ${words.map((word) => `"${word}"`).join(" ")} %*`, ""].join("\r\n"),
    };
  }
  const lines = [
    "#!/bin/sh",
    'cd "$(dirname "$0")" || exit',
    `gwtc=${PROJECT_GWTC}`,
    `[ -f "$gwtc" ] || gwtc=${shellWord(runningGwtc())}`,
  ];
  return {
    path: name,
    content: [...lines, `exec node "$gwtc" ${words.map(shellWord).join(" ")} "$@"`, ""].join("\n"),
    isExecutable: true,
  };
}

/** A script, and for an Eclipse project a launch file that runs it. */
export function launchers(
  name: string,
  words: readonly string[],
  eclipse: string | undefined,
  launchName = name,
): NewFile[] {
  const file = script(name, words);
  if (eclipse === undefined) return [file];
  const setting = (key: string, path: string) =>
    element("stringAttribute", {
      key: `org.eclipse.ui.externaltools.${key}`,
      value: `\${workspace_loc:/${eclipse}${path}}`,
    });
  const type = "org.eclipse.ui.externaltools.ProgramLaunchConfigurationType";
  const launch = element(
    "launchConfiguration",
    { type },
    setting("ATTR_LOCATION", `/${file.path}`),
    setting("ATTR_WORKING_DIRECTORY", ""),
  );
  return [{ path: `${launchName}.launch`, content: xmlDocument(launch) }, file];
}
