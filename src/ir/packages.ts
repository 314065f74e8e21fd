/** The variable by which JavaScript in the IR names an npm package. */

const PREFIX = "$npm$";

export function variableOfPackage(name: string): string {
  return PREFIX + name.replace(/[^a-z\d]/gi, (each) => `_${each.charCodeAt(0)}_`);
}

/** Null for any other variable. */
export function packageOfVariable(variable: string): string | null {
  if (!variable.startsWith(PREFIX)) return null;
  return variable.slice(PREFIX.length).replace(/_(\d+)_/g, (_, code) => String.fromCharCode(Number(code)));
}
