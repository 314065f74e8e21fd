/** Writes a program of any size that reads like an application: many features, each a few classes that use earlier ones. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { featureClasses } from "./application/classes.ts";
import { FRAMEWORK } from "./application/framework.ts";
import { type Feature, inventFeature } from "./application/model.ts";

/** Gives the name of the class with the `main`, which prints one checksum. The classes are in the unnamed package. */
export function writeLargeProgram(folder: string, lines: number): string {
  let written = 0;
  const write = (classes: Readonly<Record<string, string>>): void => {
    for (const [name, body] of Object.entries(classes)) {
      const source = withImports(body);
      writeFileSync(join(folder, `${name}.java`), source);
      written += source.split("\n").length - 1;
    }
  };
  write(FRAMEWORK);
  const features: Feature[] = [];
  while (written + features.length < lines) {
    const feature = inventFeature(features);
    features.push(feature);
    write(featureClasses(feature));
  }
  write({ Large: mainClass(features) });
  return "Large";
}

const IMPORTS = [
  ...["ArrayDeque", "ArrayList", "Collections", "Comparator", "Deque", "HashMap", "HashSet", "Iterator"],
  ...["LinkedHashMap", "List", "Map", "Optional", "Set", "TreeMap"],
  ...["function.Consumer", "function.Function", "function.Predicate", "stream.Collectors"],
];

function withImports(body: string): string {
  const words = new Set(body.match(/\w+/g));
  const used = IMPORTS.filter((name) => words.has(name.slice(name.indexOf(".") + 1)));
  return `${used.map((name) => `import java.util.${name};\n`).join("")}\n${body}\n`;
}

function mainClass(features: readonly Feature[]): string {
  return `public class Large {
  public static void main(String[] args) {
    System.out.println(run());
  }

  public static String run() {
    Context context = new Context();
${features.map(({ name }) => `    new ${name}Screen(context).open();`).join("\n")}
    return context.summary();
  }
}`;
}
