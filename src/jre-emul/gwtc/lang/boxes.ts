/** With GWT's semantics, JSNI may give 1.5 or `undefined` for an integer. Its box must stay out of the cache. */
export function isNoInteger(value: int): boolean {
  return pure<boolean>`${value} !== (${value} | 0)`;
}
