/** The classes that have no source but a class file. Code may name them as it may any other; it cannot run them. */
import { interned } from "../../collections/interned.ts";
import { placeholderFor } from "../declare/absences.ts";
import { type ClassTable, sourcePathOf } from "../declare/class-table.ts";
import type { Absence } from "../declare/problems.ts";
import type { Explanation } from "../declare/suggestions.ts";
import { qualifiedName } from "../types/describe.ts";
import { ClassSymbol } from "../types/symbols.ts";
import { type ClassFile, orDamaged, readClassFile } from "./class-file.ts";
import { CompiledCompleter, identityOf } from "./compiled-class.ts";
import { Damage } from "./reader.ts";

export class CompiledClasses {
  readonly #byName = new Map<string, ClassSymbol | null>();
  readonly #symbols = new Set<ClassSymbol>();

  constructor(private readonly table: ClassTable) {}

  get isEmpty(): boolean {
    return this.#symbols.size === 0;
  }

  has(symbol: ClassSymbol): boolean {
    return this.#symbols.has(symbol);
  }

  known(name: string): ClassSymbol | undefined {
    return this.#byName.get(name) ?? undefined;
  }

  /** Only for a name that the table does not find. A local class is not found, nor a member of a class that has source. */
  find(name: string): ClassSymbol | null {
    return interned(this.#byName, name, () => this.#load(name));
  }

  /** What is to be said where the code of one is needed. */
  absenceOf(symbol: ClassSymbol): Absence & { readonly explanation: Explanation } {
    const { name, topLevel } = symbol;
    const hint = this.table.sources.explainAbsence(sourcePathOf(topLevel.name));
    const message = `the class ${qualifiedName(symbol)} has a class file, but no source on the source path`;
    return { kind: "class", name, isOptional: false, explanation: hint === null ? [message] : [message, hint] };
  }

  #load(name: string): ClassSymbol | null {
    const resource = this.table.sources.classFile(`${name.replaceAll(".", "/")}.class`);
    // A JVM takes its own class too, whatever the classpath has.
    if (resource === null || this.table.jdk.hasClass(...splitName(name))) return null;
    const { displayPath } = resource;
    const file = readClassFile(resource.read(), displayPath);
    const nesting = orDamaged(displayPath, () => nestingOf(file, name));
    let enclosing: ClassSymbol | null = null;
    if (nesting !== undefined) {
      enclosing = nesting.outer === null ? null : this.table.findDeclared(nesting.outer);
      if (enclosing === null || !this.has(enclosing)) return null;
    }
    const symbol = new ClassSymbol(
      identityOf(file, nesting, enclosing),
      (own) =>
        new CompiledCompleter(own, file, displayPath, {
          classNamed: (other) => this.#mentioned(other),
          isPlaceholder: (other) => this.table.placeholders.get(other.name) === other,
        }),
    );
    this.#symbols.add(symbol);
    return symbol;
  }

  #mentioned(name: string): ClassSymbol {
    const [packageName, rest] = splitName(name);
    return this.table.findDeclared(name) ?? placeholderFor({ table: this.table }, packageName, rest.split("$"));
  }
}

function splitName(name: string): [packageName: string, rest: string] {
  const dot = name.lastIndexOf(".");
  return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}

/** Undefined for a top-level class. */
function nestingOf(file: ClassFile, expected: string): ClassFile["nested"][number] | undefined {
  if (file.name !== expected)
    throw new Damage(`it holds ${file.name}, but its place on the classpath means ${expected}`);
  const nesting = file.nested.find(({ name }) => name === expected);
  if (nesting?.outer && !expected.startsWith(`${nesting.outer}$`))
    throw new Damage(`${expected} cannot be a member of ${nesting.outer}`);
  return nesting;
}
