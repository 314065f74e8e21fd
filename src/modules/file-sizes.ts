/** How large a file may be. It is refused by its size alone, before any of it is read or inflated. */

export const MEGABYTE = 1024 * 1024;

/** A parsed file takes a hundred times its size in memory. */
const PARSED = /\.(java|gwt\.xml|properties)$/;

export function checkFileSize(path: string, bytes: number): void {
  const megabytes = PARSED.test(path) ? 16 : 512;
  if (bytes > megabytes * MEGABYTE) throw new Error(`it is larger than ${megabytes} MB`);
}
