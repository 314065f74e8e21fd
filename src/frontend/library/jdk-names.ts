/** Tells a part of the JDK that gwtc lacks from a slip of the pen. Only a module, or a name that is not found, is looked up here. */

import { readFileSync } from "node:fs";
import { installedPath } from "../../installation/installation.ts";

/** Where the names are in the installed package. `npm run jdk-names` writes them. */
export const JDK_NAMES_PATH = "data/jdk-names.json";

/** Names are joined by spaces. What the JRE has gained since this was written does no harm in it. */
export interface StoredNames {
  /** The JDK's top-level classes, by package. */
  readonly classes: Readonly<Record<string, string>>;
  /** The packages that an import of each module brings. */
  readonly modules: Readonly<Record<string, string>>;
  /** By emulated class, the members, own or inherited, that it lacks, or lacks an overload of. */
  readonly lackingMembers: Readonly<Record<string, string>>;
  /** The classes that are not emulated, with those of their subclasses that are. */
  readonly lackingSupertypes: Readonly<Record<string, string>>;
}

export class JdkNames {
  #stored: StoredNames | null = null;

  get #names(): StoredNames {
    this.#stored ??= JSON.parse(readFileSync(installedPath(JDK_NAMES_PATH), "utf8")) as StoredNames;
    return this.#stored;
  }

  hasPackage(name: string): boolean {
    return Object.hasOwn(this.#names.classes, name);
  }

  packagesOf(module: string): string[] | null {
    return Object.hasOwn(this.#names.modules, module) ? (this.#names.modules[module]?.split(" ") ?? []) : null;
  }

  hasClass(packageName: string, simpleName: string): boolean {
    return this.hasPackage(packageName) && ` ${this.#names.classes[packageName]} `.includes(` ${simpleName} `);
  }

  /** True also where that cannot be told, for a class that has been emulated since. */
  mayLack(className: string, member: string): boolean {
    return this.#names.lackingMembers[className] === undefined || this.lacks(className, member);
  }

  lacks(className: string, member: string): boolean {
    return ` ${this.#names.lackingMembers[className] ?? ""} `.includes(` ${member} `);
  }

  hasEmulatedSubclass(className: string): boolean {
    return Object.hasOwn(this.#names.lackingSupertypes, className);
  }

  /** Whether the emulated class has this supertype in the JDK alone. */
  lacksSupertype(className: string, supertype: string): boolean {
    return (
      this.hasEmulatedSubclass(supertype) && ` ${this.#names.lackingSupertypes[supertype]} `.includes(` ${className} `)
    );
  }
}
