/** Tells when an error may come from a gwt-user that is older than those which gwtc supports. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { pathWithin } from "../files/paths.ts";
import { installedPath } from "../installation/installation.ts";
import type { Classpath } from "../modules/classpath.ts";

const OLDEST = "2.8.2";
const SINCE_2_8 = "javaemul/internal";

/** Gives a function that names the version in each error that is not in one of the project's own files. */
export function namingOldGwtUser(classpath: Classpath): (diagnostic: Diagnostic) => Diagnostic {
  const name = nameIfOld(classpath);
  return (diagnostic) => {
    const { severity, file, hints } = diagnostic;
    if (name === null || severity !== "error" || !(file === null || file.isInJar || isMadeByGwtc(file.path)))
      return diagnostic;
    return { ...diagnostic, hints: [...hints, `this is ${name}, and gwtc supports gwt-user ${OLDEST} and later`] };
  };
}

function nameIfOld(classpath: Classpath): string | null {
  const { gwtUser } = classpath;
  if (gwtUser === null) return null;
  const { version, location } = gwtUser;
  if (version !== null)
    return version.localeCompare(OLDEST, "en", { numeric: true }) < 0 ? `gwt-user ${version}` : null;
  const isNewer = classpath.walk(SINCE_2_8).some(({ displayPath }) => displayPath.startsWith(location));
  return isNewer ? null : "a gwt-user from before 2.8";
}

/** The seam and the built-in generators are written for the supported versions. */
function isMadeByGwtc(path: string): boolean {
  return path.startsWith("generated/") || pathWithin(installedPath("seam"), path) !== null;
}
