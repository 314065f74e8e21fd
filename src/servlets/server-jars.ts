/** The jars of a server: which they are, what they add to it by themselves, and their names in `WEB-INF/lib`. */
import { basename } from "node:path";
import { stampOf } from "../files/stamp.ts";
import { Classpath } from "../modules/classpath.ts";
import { readFile } from "../modules/folder-entry.ts";
import { JarEntry } from "../modules/jar-entry.ts";
import { listZip } from "../modules/zip.ts";
import { archive } from "./archive.ts";
import { SERVLET_APIS, type ServletApi } from "./servlet-api.ts";
import { type WebAnnotation, webAnnotationsOf } from "./web-annotations.ts";

/** GWT's jars would hide gwtc's classes, and a container brings its own. */
const LEFT_OUT =
  /^(?:gwtc?-(?:user|dev|servlet)|.*servlet-api|tomcat-(?:embed|catalina|coyote|jasper|annotations|\w+-api))/;
/** What of GWT's is for servers too, and has nothing to do with remote calls. */
const SHARED_BY_GWT = /^com\/google\/(?!gwt\/user\/).*\/(?:shared|server|thirdparty)\/.*\.(?:class|properties)$/;
const STARTS_ITSELF = /^META-INF\/(?:services\/ja(?:vax|karta)\.servlet\.ServletContainerInitializer$|resources\/)/;

export interface JarFacts {
  readonly annotations: readonly WebAnnotation[];
  readonly hasFragment: boolean;
  /** It has an initializer, or files to serve. Libraries that are of use without a server may have these too. */
  readonly joinsServer: boolean;
  /** The APIs that its classes name. */
  readonly apis: readonly ServletApi[];
}

export function isLeftOut(jar: string): boolean {
  return LEFT_OUT.test(basename(jar));
}

/** It may be of an older version than the container's, whose interfaces have more methods to implement. */
export function isServletApi(jar: string): boolean {
  return basename(jar).includes("servlet-api");
}

export function apisNamedIn(content: string | Buffer): ServletApi[] {
  return SERVLET_APIS.filter((api) => content.includes(`${api}.servlet`) || content.includes(`${api}/servlet`));
}

/** Inflating every class of a jar takes time, so what was found is kept while the jar stays the same. */
export class JarScanner {
  readonly #known = new Map<string, { stamp: string; facts: JarFacts }>();

  factsOf(jar: string): JarFacts {
    const stamp = stampOf(jar);
    const known = this.#known.get(jar);
    const facts = known?.stamp === stamp ? known.facts : scan(jar);
    this.#known.set(jar, { stamp, facts });
    return facts;
  }
}

function scan(jar: string): JarFacts {
  const files = new Classpath([new JarEntry(jar)]).walk("");
  const annotations: WebAnnotation[] = [];
  const apis = new Set<ServletApi>();
  for (const file of files.filter(({ path }) => path.endsWith(".class"))) {
    const bytes = Buffer.from(file.read());
    annotations.push(...webAnnotationsOf(bytes, file.displayPath));
    for (const api of apisNamedIn(bytes)) apis.add(api);
  }
  return {
    annotations,
    hasFragment: files.some(({ path }) => path === "META-INF/web-fragment.xml"),
    joinsServer: files.some(({ path }) => STARTS_ITSELF.test(path)),
    apis: [...apis],
  };
}

/** By names that differ on every disk, and that end in `.jar`, since a container loads no others. */
export function packedJars(jars: readonly string[]): Map<string, Uint8Array> {
  const packed = new Map<string, Uint8Array>();
  const taken = new Set<string>();
  for (const path of new Set(jars)) {
    const stem = basename(path).replace(/\.(jar|zip)$/i, "");
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    packed.set(`${name}.jar`, readFile(path));
  }
  return packed;
}

/** A jar of the classes, such as `SafeHtml`, that a server may take from GWT's jars. Null if it takes none. */
export function sharedPartOfGwt(jars: readonly string[], classes: readonly Uint8Array[]): Uint8Array | null {
  const gwt = jars.find((jar) => /^gwt-(?:user|servlet)/.test(basename(jar)));
  const isUser = (bytes: Uint8Array): boolean =>
    /com\/google\/(?:gwt\/(?!user\/)|web\/bindery\/)[\w/]*(?:shared|server)\//.test(
      Buffer.from(bytes).toString("latin1"),
    );
  if (gwt === undefined || !classes.some(isUser)) return null;
  return archive(
    listZip(readFile(gwt)).flatMap((file) => (SHARED_BY_GWT.test(file.name) ? [[file.name, file.read()]] : [])),
  );
}
