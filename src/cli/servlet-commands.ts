/** `gwtc war` and `gwtc servlet-jar`. */

import { readFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { SERVLET_APIS, type ServletApi } from "../servlets/servlet-api.ts";
import { addNegations, addOutputOptions, type PropertyValues } from "./compile-command.ts";
import { ExitStatus } from "./exit-status.ts";
import { printMessages } from "./print-result.ts";
import { addSharedOptions, choiceOption, moduleOf, type SharedFlags, surroundingsOf } from "./shared-options.ts";

interface ServletFlags {
  readonly out?: string;
  readonly servletApi?: ServletApi;
}

interface WarFlags extends SharedFlags, ServletFlags {
  readonly property?: PropertyValues;
  readonly validateOnly?: boolean;
}

export function webappOption(): Option {
  return new Option("--webapp <dir>", "the folder of pages and WEB-INF (default: src/main/webapp or war)");
}

export function servletApiOption(): Option {
  return choiceOption("--servlet-api <name>", "jakarta.servlet, unless the servlets name javax.servlet", SERVLET_APIS);
}

export function addServletCommands(program: Command): void {
  const war = program
    .command("war")
    .description("compile a module and its server into a web archive")
    .argument("[module]", "its name (default: the project's only one)")
    .option("--out <file>", "the archive (default: <module>.war)")
    .addOption(webappOption())
    .addOption(servletApiOption());
  addOutputOptions(war);
  addNegations(addSharedOptions(war)).action(async (named: string | undefined, flags: WarFlags) => {
    const module = await moduleOf(war, named, flags);
    const { buildWar } = await import("../servlets/war.ts");
    const file = flags.out?.endsWith(".war")
      ? flags.out
      : `${flags.out ?? "."}/${module.replace(/^.*[/\\]|\.gwt\.xml$/g, "")}.war`;
    const result = await buildWar(
      { ...flags, module, properties: flags.property, ...(await surroundingsOf(flags)) },
      file,
    );
    printMessages(result, flags);
    if (!result.ok) process.exitCode = ExitStatus.failed;
    else if (!flags.validateOnly) process.stdout.write(`wrote ${file}\n${result.containers}\n`);
  });

  program
    .command("servlet-jar")
    .description("write the jar that a server needs for remote calls")
    .option("--out <file>", "the jar (default: gwtc-servlet-<api>.jar)")
    .addOption(servletApiOption())
    .action(async ({ out, servletApi = "jakarta" }: ServletFlags) => {
      const [{ serverLibrary }, { writeFile }] = await Promise.all([
        import("../servlets/servlet-jar.ts"),
        import("../files/write-file.ts"),
      ]);
      const file = out?.endsWith(".jar") ? out : `${out ?? "."}/gwtc-servlet-${servletApi}.jar`;
      writeFile(file, readFileSync((await serverLibrary(servletApi)).jar));
      process.stdout.write(`wrote ${file}\n`);
    });
}
