/** Builds gwtc's server library, and the launcher of Tomcat, from the sources that the package holds. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join, relative, sep } from "node:path";
import { zipSync } from "fflate";
import { installedPath } from "../installation.ts";
import { cachedFolder, javac, type ServletApi, tomcatJars } from "./java-tools.ts";

const SHARED = "com/google/gwt/user/client/rpc";
const TABLE = `${SHARED}/impl/jre-types.properties`;
const CLIENT_ONLY = /\/(Client\w+|CodecTable|RemoteServiceProxy)\.java$/;

export interface ServerLibrary {
  readonly jar: string;
  /** The classpath of `GwtcContainer`. */
  readonly container: readonly string[];
}

/** By their paths under the folder, with forward slashes, in order. */
export function filesIn(folder: string): Map<string, Uint8Array> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return new Map(paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]));
}

/** The same files give the same bytes. */
export function archive(files: Iterable<readonly [string, Uint8Array]>): Uint8Array {
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}

export async function serverLibrary(api: ServletApi): Promise<ServerLibrary> {
  const tomcat = await tomcatJars(api);
  const sources = [`lib/${SHARED}`, "server/src", "server/container"]
    .flatMap((folder) => [...filesIn(installedPath(folder))])
    .filter(([path]) => !CLIENT_ONLY.test(path))
    .map(([path, bytes]) => [basename(path), String(bytes).replaceAll("jakarta.servlet", `${api}.servlet`)] as const);
  const hash = createHash("sha256").update(JSON.stringify(sources)).digest("hex").slice(0, 16);
  const name = `gwtc-servlet-${api}.jar`;
  const folder = await cachedFolder(`servlet-${api}-${hash}`, async (draft) => {
    mkdirSync(join(draft, "classes"));
    for (const [file, text] of sources) writeFileSync(join(draft, file), text);
    const files = sources.map(([file]) => file).filter((file) => file.endsWith(".java"));
    const options = ["--release", "8", "-encoding", "UTF-8", "-d", "classes", "-cp", tomcat.join(delimiter)];
    await javac(draft, [...options, ...files], "javac cannot build gwtc's server library");
    const classes = [...filesIn(join(draft, "classes"))];
    const table = [TABLE, readFileSync(installedPath(`lib/${TABLE}`))] as const;
    writeFileSync(join(draft, name), archive([...classes.filter(([path]) => path.includes("/")), table]));
    writeFileSync(join(draft, "container.jar"), archive(classes.filter(([path]) => !path.includes("/"))));
  });
  return { jar: join(folder, name), container: [join(folder, "container.jar"), ...tomcat] };
}
