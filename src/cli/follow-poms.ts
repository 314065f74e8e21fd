/** Starts the development server again, at the same address, when a changed pom gives other options. */

import { type Command, CommanderError } from "commander";
import type { DevServer } from "../devserver/serve.ts";
import type { Terminal } from "../devserver/terminal.ts";
import { watchFiles } from "../driver/file-watcher.ts";
import { applyMavenDefaults } from "./maven-defaults.ts";

/** `start` reads the command's options. While Maven cannot read a pom, the server goes on as it is. */
export function followPoms(
  command: Command,
  first: DevServer,
  start: (port: number) => Promise<DevServer | null>,
  terminal: Terminal,
): Pick<DevServer, "close"> {
  const port = Number(new URL(first.url).port || 80);
  let server: DevServer | null = first;
  let served = JSON.stringify(command.opts());
  const restart = async (): Promise<void> => {
    await applyMavenDefaults(command);
    if (server !== null && JSON.stringify(command.opts()) === served) return;
    served = JSON.stringify(command.opts());
    await server?.close();
    server = null;
    server = await start(port);
    if (server === null) terminal.line("the server has stopped: it starts again when a pom is saved");
  };
  let queue = Promise.resolve();
  const watcher = watchFiles(
    () => command.getOptionValue("poms"),
    [],
    () => {
      queue = queue.then(restart).catch((error) => {
        // Commander has printed its own.
        if (!(error instanceof CommanderError)) terminal.failure(error);
      });
    },
  );
  return {
    async close() {
      watcher.close();
      await queue;
      await server?.close();
    },
  };
}
