/** Starts the development server again, at the same address, when a changed pom gives other options. */

import { type Command, CommanderError } from "commander";
import type { DevServer } from "../devserver/serve.ts";
import type { Terminal } from "../devserver/terminal.ts";
import { watchFiles } from "../driver/file-watcher.ts";
import { applyMavenDefaults } from "./maven-defaults.ts";

/**
 * `start` reads the command's options. The poms are watched before the first start, so that none is saved unseen meanwhile.
 * While Maven cannot read a pom, the server goes on as it is. Null if it does not start at first.
 */
export async function followPoms(
  command: Command,
  start: (port?: number) => Promise<DevServer | null>,
  terminal: Terminal,
): Promise<Pick<DevServer, "close"> | null> {
  let port: number | undefined;
  let server: DevServer | null = null;
  let served = JSON.stringify(command.opts());
  const restart = async (): Promise<void> => {
    if (port === undefined) return;
    await applyMavenDefaults(command);
    if (server !== null && JSON.stringify(command.opts()) === served) return;
    served = JSON.stringify(command.opts());
    await server?.close();
    server = null;
    server = await start(port);
    if (server === null) terminal.line("the server has stopped: it starts again when a pom is saved");
  };
  let release = (): void => {};
  let queue = new Promise<void>((resolve) => {
    release = resolve;
  });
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
  try {
    server = await start();
    if (server === null) return null;
    port = Number(new URL(server.url).port || 80);
  } finally {
    if (port === undefined) watcher.close();
    release();
  }
  return {
    async close() {
      watcher.close();
      await queue;
      await server?.close();
    },
  };
}
