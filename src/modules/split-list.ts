/** Splits a list at commas and white space. */
export function splitList(list: string): string[] {
  return list.split(/[\s,]+/).filter((item) => item !== "");
}
