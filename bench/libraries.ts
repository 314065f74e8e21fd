/** The released libraries that the programs in `bench/libraries` use. */
import { jarsOf } from "./artifacts.ts";

export interface Library {
  readonly jars: readonly string[];
  readonly sources: readonly string[];
  /** Its makers' edition for GWT. Without one, GWT gets the sources. */
  readonly gwt?: { readonly module: string; readonly jars: readonly string[] };
}

interface Release {
  readonly artifacts: readonly string[];
  readonly gwt?: { readonly module: string; readonly artifacts: readonly string[] };
}

const GUAVA = ["com.google.guava:guava:33.4.0-jre", "com.google.guava:failureaccess:1.0.2"];
const GUAVA_FOR_GWT = [
  "com.google.guava:guava-gwt:33.4.0-jre",
  "com.google.code.findbugs:jsr305:3.0.2",
  "com.google.errorprone:error_prone_annotations:2.36.0",
  "com.google.j2objc:j2objc-annotations:3.0.0",
  "org.checkerframework:checker-qual:3.43.0",
];
const GSON: Release = { artifacts: ["com.google.code.gson:gson:2.13.1"] };

const RELEASES: Readonly<Record<string, Release>> = {
  Guava: { artifacts: GUAVA, gwt: { module: "com.google.common.collect.Collect", artifacts: GUAVA_FOR_GWT } },
  Jts: { artifacts: ["org.locationtech.jts:jts-core:1.20.0"] },
  Commonmark: { artifacts: ["org.commonmark:commonmark:0.25.0"] },
  GsonBinding: GSON,
  GsonStreams: GSON,
};

export const LIBRARY_PROGRAMS = Object.keys(RELEASES);

export async function fetchLibrary(program: string): Promise<Library> {
  const { artifacts = [], gwt } = RELEASES[program] ?? {};
  return {
    jars: await jarsOf(artifacts),
    sources: await jarsOf(artifacts.map((artifact) => `${artifact}:jar:sources`)),
    gwt: gwt && { module: gwt.module, jars: await jarsOf(gwt.artifacts) },
  };
}
