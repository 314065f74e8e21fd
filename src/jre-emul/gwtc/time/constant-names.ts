/** How the constants of `ChronoUnit` and `ChronoField` print. */

export function camelCase(name: string): string {
  return pure<string>`${name}.replace("AMPM", "AM_PM").toLowerCase().replace(/(?:^|_)(.)/g, (all, letter) => letter.toUpperCase())`;
}
