/** The quotes of the patterns of `java.text`. */

export function unquoted(text: string): string {
  return pure<string>`${text}.replace(/'('?)/g, (_, second) => second)`;
}
