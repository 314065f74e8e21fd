export function compileGenerator(..._: unknown[]): null {
  return null;
}
