/** Selects files as the `fileset` of Apache Ant does. */

export interface FileFilter {
  /** Everything is included when there are none. */
  readonly includes: readonly string[];
  readonly excludes: readonly string[];
  readonly defaultExcludes: boolean;
  readonly caseSensitive: boolean;
}

const LEFTOVERS = ["*~", "#*#", ".#*", "%*%", "._*", ".DS_Store", "vssver.scc", ".*.sw?", "Thumbs.db"];
const IGNORE_LISTS = [".cvsignore", ".gitattributes", ".gitignore", ".gitmodules", ".bzrignore"];
const MERCURIAL_FILES = [".hgignore", ".hgsub", ".hgsubstate", ".hgtags"];
const REPOSITORIES = ["CVS", "SCCS", ".svn", ".git", ".hg", ".bzr"];
/** One expression, since every file of a large jar is tested against these. */
const DEFAULT_EXCLUDES = `(?:^|/)(?:${anyOf([...LEFTOVERS, ...IGNORE_LISTS, ...MERCURIAL_FILES])}$|${anyOf(REPOSITORIES)}(?:/|$))`;

function anyOf(names: readonly string[]): string {
  return `(?:${names.join("|").replaceAll(".", "\\.").replaceAll("*", "[^/]*").replaceAll("?", "[^/]")})`;
}

/** The test takes a path with `/`, relative to the folder that is filtered. */
export function compileFilter(filter: FileFilter): (path: string) => boolean {
  const fold = (text: string) => (filter.caseSensitive ? text : text.toLowerCase());
  const compile = (patterns: readonly string[]) => patterns.map((pattern) => segmentsOf(fold(pattern)));
  const includes = compile(filter.includes.length === 0 ? ["**"] : filter.includes);
  const excludes = compile(filter.excludes);
  const leftovers = filter.defaultExcludes ? new RegExp(DEFAULT_EXCLUDES, filter.caseSensitive ? "" : "i") : null;
  return (path) => {
    if (leftovers?.test(path)) return false;
    const names = fold(path).split("/");
    const matchesPath = (pattern: readonly string[]) => matches(pattern, names, "**", matchesName);
    return includes.some(matchesPath) && !excludes.some(matchesPath);
  };
}

/** A pattern that ends in a slash stands for everything below that folder. */
function segmentsOf(pattern: string): string[] {
  const whole = /[/\\]$/.test(pattern) ? `${pattern}**` : pattern;
  return whole.split(/[/\\]/).filter((segment) => segment !== "");
}

function matchesName(pattern: string, name: string): boolean {
  return matches(pattern, name, "*", (wanted, found) => wanted === "?" || wanted === found);
}

/** Matches names or characters, with `star` for any number of them. Only the last star is ever retried. */
function matches(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  same: (wanted: string, found: string) => boolean,
): boolean {
  let at = 0;
  let index = 0;
  let retry: { at: number; index: number } | null = null;
  while (index < items.length) {
    const wanted = pattern[at];
    if (wanted === star) {
      retry = { at: ++at, index };
    } else if (wanted !== undefined && same(wanted, items[index] ?? "")) {
      at++;
      index++;
    } else if (retry !== null) {
      at = retry.at;
      index = ++retry.index;
    } else {
      return false;
    }
  }
  while (pattern[at] === star) at++;
  return at === pattern.length;
}
