/** Builds gwtc's server library, its filter, and the launcher of Tomcat, from the sources that the package holds. */

import { mkdirSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { digestOf } from "../files/digests.ts";
import { writeFile } from "../files/write-file.ts";
import { installedPath } from "../installation/installation.ts";
import { cachedFolder } from "../jvm/jdk.ts";
import { archive, filesIn } from "./archive.ts";
import { javac, tomcatJars } from "./java-tools.ts";
import type { ServletApi } from "./servlet-api.ts";

const SHARED = "com/google/gwt/user/client/rpc";
const TABLE = `${SHARED}/impl/jre-types.properties`;
const CLIENT_ONLY = /\/(Client\w+|CodecTable|RemoteServiceProxy)\.java$/;

export interface ServerLibrary {
  readonly jar: string;
  /** The jar of the filter that sets a war's caching. It starts itself, so it is not part of the other. */
  readonly caching: string;
  /** The classpath of `GwtcContainer`. */
  readonly container: readonly string[];
}

export async function serverLibrary(api: ServletApi): Promise<ServerLibrary> {
  const tomcat = await tomcatJars(api);
  const sources = [`lib/${SHARED}`, "server/src", "server/caching", "server/container"]
    .flatMap((folder) => [...filesIn(installedPath(folder))])
    .filter(([path]) => !CLIENT_ONLY.test(path))
    .map(([path, bytes]) => [basename(path), String(bytes).replaceAll("jakarta.servlet", `${api}.servlet`)] as const);
  const hash = digestOf(JSON.stringify(sources)).slice(0, 16);
  const name = `gwtc-servlet-${api}.jar`;
  const caching = `gwtc-caching-${api}.jar`;
  const folder = await cachedFolder(`servlet-${api}-${hash}`, async (draft) => {
    mkdirSync(join(draft, "classes"));
    for (const [file, text] of sources) writeFile(join(draft, file), text);
    const files = sources.map(([file]) => file).filter((file) => file.endsWith(".java"));
    const options = ["--release", "8", "-encoding", "UTF-8", "-d", "classes", "-cp", tomcat.join(delimiter)];
    await javac(draft, [...options, ...files], "javac cannot build gwtc's server library");
    const classes = [...filesIn(join(draft, "classes"))];
    const table = [TABLE, readFileSync(installedPath(`lib/${TABLE}`))] as const;
    writeFile(join(draft, name), archive([...classes.filter(([path]) => path.startsWith("com/")), table]));
    writeFile(join(draft, caching), archive(classes.filter(([path]) => path.startsWith("gwtc/"))));
    writeFile(join(draft, "container.jar"), archive(classes.filter(([path]) => !path.includes("/"))));
  });
  return {
    jar: join(folder, name),
    caching: join(folder, caching),
    container: [join(folder, "container.jar"), ...tomcat],
  };
}
