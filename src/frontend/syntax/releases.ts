/** The release of the JDK that a class or method of the JRE came with. It is kept among the flags. */
import { Flag } from "./flags.ts";
import type { SourceLevel } from "./tokens.ts";

const RELEASES: readonly SourceLevel[] = [4, 5, 8, 11, 17, 21, 25];
const UNIT = Flag.release & -Flag.release;

type Flagged = { readonly flags: number };

export function releaseFlags(release: SourceLevel): number {
  return (RELEASES.indexOf(release) + 1) * UNIT;
}

export function isOfJdk({ flags }: Flagged): boolean {
  return (flags & Flag.release) !== 0;
}

/** Never for what is not of the JDK. */
export function isLaterThan({ flags }: Flagged, release: SourceLevel): boolean {
  return (flags & Flag.release) > releaseFlags(release);
}
