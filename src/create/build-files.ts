/** A project's files for Eclipse, Ant and Gradle. */
import { installedPath } from "../installation/installation.ts";
import { element, xmlDocument } from "../text/markup.ts";
import { type NewFile, PROJECT_GWTC, runningGwtc } from "./launchers.ts";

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
  <available property="gwtc" value="${PROJECT_GWTC}" file="${PROJECT_GWTC}"/>
  ${element("property", { name: "gwtc", value: runningGwtc().replaceAll("$", "$$$$") }).source}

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
  const content = `def gwtc = file('${PROJECT_GWTC}').exists() ? '${PROJECT_GWTC}' : '${runningGwtc().replace(/['\\]/g, "\\$&")}'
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
