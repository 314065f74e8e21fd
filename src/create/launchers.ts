/** The files that start gwtc for a project: shell scripts, Eclipse's launch files, and tasks for Ant and Gradle. */
import { installedPath } from "../installation.ts";
import { element, xmlDocument } from "../markup.ts";

export interface NewFile {
  readonly path: string;
  /** Null for a folder. */
  readonly content: string | null;
  readonly isExecutable?: boolean;
}

/** A project's own copy of gwtc is preferred to the one that has made its files. */
const LOCAL = "node_modules/gwtc/bin/gwtc.js";

function installed(): string {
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
      `set "GWTC=${installed().replaceAll("%", "%%")}"`,
      `if exist "${LOCAL}" set "GWTC=${LOCAL}"`,
    ];
    return {
      path: `${name}.cmd`,
      content: [...lines, `node "%GWTC%" ${words.map((word) => `"${word}"`).join(" ")} %*`, ""].join("\r\n"),
    };
  }
  const lines = [
    "#!/bin/sh",
    'cd "$(dirname "$0")" || exit',
    `gwtc=${LOCAL}`,
    `[ -f "$gwtc" ] || gwtc=${shellWord(installed())}`,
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

export function eclipseProject(name: string): NewFile[] {
  const builder = element("buildCommand", {}, element("name", {}, "org.eclipse.jdt.core.javabuilder"));
  const nature = element("nature", {}, "org.eclipse.jdt.core.javanature");
  const links = element(
    "linkedResources",
    {},
    element(
      "link",
      {},
      element("name", {}, "gwtc-library"),
      element("type", {}, "2"),
      element("location", {}, installedPath("lib")),
    ),
  );
  const project = element(
    "projectDescription",
    {},
    element("name", {}, name),
    element("buildSpec", {}, builder),
    element("natures", {}, nature),
    links,
  );
  const entries = [
    ["src", "src"],
    ["src", "test"],
    ["src", "gwtc-library"],
    ["con", "org.eclipse.jdt.launching.JRE_CONTAINER"],
    ["output", "bin"],
  ] as const;
  return [
    { path: ".project", content: xmlDocument(project) },
    {
      path: ".classpath",
      content: xmlDocument(
        element("classpath", {}, ...entries.map(([kind, path]) => element("classpathentry", { kind, path }))),
      ),
    },
  ];
}

export function antBuild(name: string): NewFile {
  const content = `<?xml version="1.0" encoding="UTF-8"?>
<project name="${name}" default="compile" basedir=".">
  <available property="gwtc" value="${LOCAL}" file="${LOCAL}"/>
  ${element("property", { name: "gwtc", value: installed().replaceAll("$", "$$$$") }).source}

  <target name="compile" description="Compiles every module that has an entry point into www">
    <apply executable="node" failonerror="true" relative="false">
      <arg file="\${gwtc}"/>
      <arg value="compile"/>
      <fileset dir="src" includes="**/*.gwt.xml"><contains text="&lt;entry-point"/></fileset>
    </apply>
  </target>

  <target name="test" description="Runs the tests">
    <exec executable="node" failonerror="true">
      <arg file="\${gwtc}"/>
      <arg line="test --junit-xml www/tests.xml"/>
    </exec>
  </target>

  <target name="package" description="Packs the sources as a library for other modules">
    <jar destfile="${name}.jar" basedir="src"/>
  </target>

  <target name="clean">
    <delete dir="www"/>
    <delete file="${name}.jar"/>
  </target>

  <target name="all" depends="compile, package"/>
</project>
`;
  return { path: `${name}.ant.xml`, content };
}

export function gradleBuild(): NewFile {
  const content = `def gwtc = file('${LOCAL}').exists() ? '${LOCAL}' : '${installed().replace(/['\\]/g, "\\$&")}'
def modules = fileTree('src').include('**/*.gwt.xml').filter { it.text.contains('<entry-point') }

task gwtCompile(type: Exec) {
    description = 'Compiles every module that has an entry point into www'
    inputs.dir 'src'
    outputs.dir 'www'
    commandLine(['node', gwtc, 'compile'] + modules.collect { it.path })
}

task gwtTest(type: Exec) {
    description = 'Runs the tests'
    commandLine 'node', gwtc, 'test', '--junit-xml', 'build/tests.xml'
}
`;
  return { path: "build.gradle", content };
}
