/** Writes a type's binary name, with `[]` for each dimension, as a descriptor (JVMS 4.3.2). */
const LETTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    boolean: "Z",
    byte: "B",
    char: "C",
    double: "D",
    float: "F",
    int: "I",
    long: "J",
    short: "S",
    void: "V",
  }),
);

export function descriptorOf(type: string): string {
  if (type.endsWith("[]")) return `[${descriptorOf(type.slice(0, -2))}`;
  return LETTERS.get(type) ?? `L${type.replaceAll(".", "/")};`;
}
