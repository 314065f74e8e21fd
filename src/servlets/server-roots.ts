/**
 * Chooses the sources that javac is given. A server may load any class by its name, so these are all of the project's,
 * but for the client's code, generators and tests. Where only the module's servlets run, they are what those lead to.
 */
import { splitPath } from "../modules/classpath.ts";
import { sourcesNamedBy } from "./named-sources.ts";
import type { JavaSource } from "./server-files.ts";
import { classNameOf, type ServerPlan, topLevelPath } from "./server-plan.ts";

export interface ServerRoots {
  /** The paths of the sources without which the server is not whole. Some may lie in a jar, or in gwtc's library. */
  readonly needed: readonly string[];
  /** Those of which nothing says that they are the server's. They may be tools that need other libraries. */
  readonly possible: readonly JavaSource[];
}

const CLIENT_NAME = /com\.google\.gwt\.(?!user\.client\.rpc\.|[\w.]*(?:server|shared)\.)[\w.]*/g;
const NEEDS_TEST_LIBRARY = /\b(?:org\.junit|junit\.framework|org\.testng)\./;
const QUALIFIED_NAME = /[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)+/gu;
const CONFIGURATION = /^META-INF\/services\/|\.(?:properties|xml|json|ya?ml|txt|conf|cfg|ini|jspx?|tld)$/;

/** The classes that the policy files list, and their custom serializers. */
export function carriedClasses(policies: readonly string[]): string[] {
  const carried = policies.flatMap(
    (text) => text.match(/^(?!java\.|com\.google\.gwt\.user\.client\.rpc\.\w+Exception,)[^@[,\n][^,\n]*/gm) ?? [],
  );
  return [...new Set([...carried, ...carried.map((name) => `${name}_CustomFieldSerializer`)])].sort();
}

export function serverRoots(plan: ServerPlan, carried: readonly string[]): ServerRoots {
  const { opened, sources } = plan;
  // A project may itself be in a package below GWT's, as its samples are.
  const ownPackages = new Set([...sources.keys()].map((path) => classNameOf(path).replace(/\.?[^.]*$/, "")));
  const isOwn = (name: string) => !/\.client\b/.test(name) && ownPackages.has(name.replace(/\.([A-Z].*)?$/, ""));
  const needsGwt = (text: string) => text.includes("/*-{") || !(text.match(CLIENT_NAME) ?? []).every(isOwn);
  const isClient = ({ path, text }: JavaSource): boolean =>
    /(?:^|\/)client\//.test(path) || needsGwt(text) || NEEDS_TEST_LIBRARY.test(text);
  const packages = plan.roots.map((name) => splitPath(topLevelPath(name, ""))[0]);
  const isBesideServlets = ({ path }: JavaSource): boolean =>
    !opened.files.has(path) && (/(?:^|\/)server\//.test(path) || packages.includes(splitPath(path)[0]));
  const wanted = [...plan.roots, ...carried].map((name) => topLevelPath(name, ".java"));
  const isWhole = plan.scope === "application";
  const all = isWhole ? [...sources.values()] : aroundServlets(plan, wanted, packages);
  const folders = new Set(["", "META-INF/services", ...all.map(({ path }) => splitPath(path)[0])]);
  // A package named `client` that no module has may be the server's client of something else.
  const isOthers = (source: JavaSource): boolean =>
    isClient(source) && !(isBesideServlets(source) && !isClient({ ...source, path: "" }));
  const candidates = all.filter((source) => !isOthers(source));
  const tests = all.filter(({ text }) => NEEDS_TEST_LIBRARY.test(text));
  const usable = withoutUsersOf(tests, candidates);

  const settings = [...plan.resources.values(), ...plan.webFiles.values()].filter(
    ({ path }) => CONFIGURATION.test(path) && (isWhole || folders.has(splitPath(path)[0])),
  );
  const literals = usable.flatMap(({ text }) => text.match(/"[^"\s]+"/g) ?? []);
  const named = [...literals, plan.webXml.text, ...settings.map((file) => Buffer.from(file.read()).toString())]
    .flatMap((text) => text.match(QUALIFIED_NAME) ?? [])
    .flatMap((name) => sources.get(topLevelPath(name, ".java")) ?? []);

  const needed = new Set([
    ...wanted.filter((path) => opened.classpath.find(path) !== null),
    ...(isWhole ? usable.filter(isBesideServlets).map(({ path }) => path) : []),
  ]);
  return { needed: [...needed], possible: [...new Set([...usable, ...named])].filter(({ path }) => !needed.has(path)) };
}

/** What the servlets name, and the classes in their packages, which they may load by a name that they put together. */
function aroundServlets({ sources }: ServerPlan, wanted: readonly string[], packages: readonly string[]): JavaSource[] {
  const named = sourcesNamedBy(wanted, sources);
  return [...sources.values()].filter((source) => named.has(source) || packages.includes(splitPath(source.path)[0]));
}

/** Those of `sources` that are not among `dropped`, and name none of them, directly or through others. */
export function withoutUsersOf(
  dropped: readonly { readonly path: string }[],
  sources: readonly JavaSource[],
): JavaSource[] {
  if (dropped.length === 0) return [...sources];
  const names = new Set(dropped.map(({ path }) => classNameOf(path).replace(/^.*\./, "")));
  const isUser = ({ text }: JavaSource): boolean =>
    (text.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"/g, " ").match(/[\p{L}\p{N}_$]+/gu) ?? []).some((word) =>
      names.has(word),
    );
  const users = sources.filter(isUser);
  return withoutUsersOf(
    users,
    sources.filter((source) => !users.includes(source)),
  );
}
