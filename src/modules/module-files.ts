/** The files that a module's source path and public path select. */
import { compileFilter } from "./ant-patterns.ts";
import type { Classpath, Resource } from "./classpath.ts";
import type { Module, Root, SourceRoot } from "./module.ts";

/** The Java files, by the path that their package implies. A super-source hides an ordinary source. */
export function sourceFiles(module: Module, classpath: Classpath): Map<string, Resource> {
  const files = new Map<string, Resource>();
  const replacements = new Map<string, Resource>();
  // Dozens of gwt-user's modules name the same folder. Of equal super-sources the last has its place in the order.
  const keys = module.sourceRoots.map((root) => JSON.stringify(root));
  const isRepeat = ({ isSuper }: SourceRoot, key: string, at: number): boolean =>
    at !== (isSuper ? keys.lastIndexOf(key) : keys.indexOf(key));
  for (const root of module.sourceRoots.filter((each, at) => !isRepeat(each, keys[at] ?? "", at))) {
    const peers = module.sourceRoots.filter(({ isSuper }) => isSuper === root.isSuper);
    for (const [path, resource] of select(root, peers, classpath, ".java")) {
      if (root.isSuper) replacements.set(path.normalize(), resource);
      else files.set(resource.path.normalize(), resource);
    }
  }
  // A super-source may lie within a source folder, where its package would not match.
  for (const resource of replacements.values()) files.delete(resource.path.normalize());
  return new Map([...files, ...replacements]);
}

/** What a generator's `ResourceOracle` lists, by path: the resources, and the other files beside the sources. */
export function resourceFiles({ sourceRoots, resourceRoots }: Module, classpath: Classpath): Map<string, Resource> {
  const filter = { includes: [], excludes: ["**/*.java", "**/*.class"], defaultExcludes: true, caseSensitive: true };
  const beside = sourceRoots.flatMap(({ folder, isSuper }) =>
    select({ folder, filter }, [], classpath).map(([path, file]) => [isSuper ? path : file.path, file] as const),
  );
  const listed = resourceRoots.flatMap((root) => select(root, resourceRoots, classpath));
  return new Map([...beside, ...listed.map(([, file]) => [file.path, file] as const)]);
}

/** `.env` in all its usual forms, the other files in which tools keep passwords and keys, and the cache, which holds sources. */
const SECRETS =
  /(?:^|\/)(?:[^/]*\.(?:env|gwtc-cache)|\.env(?:rc)?(?:[^a-z/][^/]*)?|\.(?:npmrc|netrc|pgpass|git-credentials|ssh|aws))(?:\/|$)/i;

/** No filter lets such a file into an output. */
export function holdsSecrets(path: string): boolean {
  return SECRETS.test(path);
}

/** The public files, by their path in the output. Of two with one path, that of the later element counts. */
export function publicFiles(module: Module, classpath: Classpath): Map<string, Resource> {
  const { publicRoots } = module;
  return new Map(
    publicRoots.flatMap((root) => select(root, publicRoots, classpath)).filter(([path]) => !holdsSecrets(path)),
  );
}

function select(
  { folder, filter }: Root,
  peers: readonly Root[],
  classpath: Classpath,
  suffix = "",
): [string, Resource][] {
  const vetoes = peers.flatMap(({ folder: other, filter, vetoes = [] }) => {
    if (vetoes.length === 0) return [];
    const start = other === "" ? "" : `${other}/`;
    const matches = compileFilter({ ...filter, includes: vetoes, excludes: [], defaultExcludes: false });
    return (path: string) => path.startsWith(start) && matches(path.slice(start.length));
  });
  const accepts = compileFilter(filter);
  const above = new RegExp(`^(?:[^/]*/){${folder === "" ? 0 : folder.split("/").length}}`);
  const selected: [string, Resource][] = [];
  for (const resource of classpath.walk(folder)) {
    if (!resource.path.endsWith(suffix)) continue;
    const path = resource.path.replace(above, "");
    if (accepts(path) && !vetoes.some((isVetoed) => isVetoed(resource.path))) selected.push([path, resource]);
  }
  return selected;
}
