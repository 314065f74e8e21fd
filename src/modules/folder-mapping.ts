/** How Maven would move or filter a folder. It is part of the public types, so it imports nothing. */
export interface FolderMapping {
  readonly folder: string;
  /** Where on the classpath its files are. */
  readonly prefix?: string;
  /** `${name}` and `@name@` are replaced in the files that the patterns select. */
  readonly filtering?: {
    readonly includes: readonly string[];
    readonly excludes: readonly string[];
    readonly variables: Readonly<Record<string, string>>;
    /** The entry of the classpath that has Maven's own copies, with the values that only its plugins know. */
    readonly copies?: string;
  };
}
