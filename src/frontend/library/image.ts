/**
 * The library image: the signatures and the IR of the JRE and of `lib/`, made when gwtc is built. It is one line of JSON
 * that says where each class is, and then the classes. A compile decodes only those that it touches.
 */
import type { IrClass } from "../../ir/nodes.ts";
import { ClassReader, serializeClass } from "../../ir/serialize.ts";
import type { LibraryClasses } from "../declare/class-table.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { ClassFinder, ClassSymbol } from "../types/symbols.ts";
import { writeDetails } from "./details.ts";
import { readSignature, writeSignature } from "./signatures.ts";

/** Where the image is in the installed package. */
export const IMAGE_PATH = "dist/library.image";

/** The parts of `lib/` that serve with gwt-user too, by name. Of `com.google.gwt`, the rest is the built-in library. */
export const SHARED_WITH_GWT_USER =
  /^(?!com\.google\.gwt\.)|^com\.google\.gwt\.(?:junit\.(?!client\.impl\.Uncaught)|lang\.|core\.client\.(?:SplitPoints|ScriptVariables|GWT\$\$))/;

interface Index {
  /** Byte offsets after the index. A signature is a line, and then the details. A local class has neither. */
  readonly classes: Record<string, readonly [signature: number, code: number, end: number]>;
  /** The top-level classes that Java code can name, by package. */
  readonly packages: Record<string, string[]>;
}

export function writeImage(lowered: readonly IrClass[], classes: ClassFinder): Buffer {
  const index: Index = { classes: {}, packages: {} };
  const parts: Buffer[] = [];
  let offset = 0;
  for (const irClass of lowered) {
    const symbol = classes.find(irClass.name);
    const isNamed = symbol !== null && hasCanonicalName(symbol);
    const signature = Buffer.from(
      isNamed
        ? `${writeSignature(symbol, hasFlag(symbol, Flag.sealed) ? symbol.permitted : [])}\n${writeDetails(symbol)}`
        : "",
    );
    const code = Buffer.from(serializeClass(irClass));
    index.classes[irClass.name] = [offset, offset + signature.length, offset + signature.length + code.length];
    offset += signature.length + code.length;
    parts.push(signature, code);
    if (symbol?.nesting === "top" && !hasFlag(symbol, Flag.internal)) {
      index.packages[symbol.packageName] = [...(index.packages[symbol.packageName] ?? []), symbol.simpleName];
    }
  }
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...parts]);
}

function hasCanonicalName({ nesting, enclosing }: ClassSymbol): boolean {
  return nesting === "top" || (nesting === "member" && enclosing !== null && hasCanonicalName(enclosing));
}

/** It holds no symbols, only immutable IR, so one image serves any number of compiles. */
export class LibraryImage implements LibraryClasses {
  readonly #index: Index;
  readonly #bytes: Buffer;
  readonly #reader = new ClassReader();
  readonly #decoded = new Map<string, IrClass>();

  #besideGwtUser: LibraryImage | undefined;

  private constructor(index: Index, bytes: Buffer) {
    this.#index = index;
    this.#bytes = bytes;
  }

  static of(bytes: Buffer): LibraryImage {
    const end = bytes.indexOf("\n");
    return new LibraryImage(JSON.parse(bytes.toString("utf8", 0, end)), bytes.subarray(end + 1));
  }

  /** The image without the built-in client library. */
  get besideGwtUser(): LibraryImage {
    this.#besideGwtUser ??= this.#only((name) => SHARED_WITH_GWT_USER.test(name));
    return this.#besideGwtUser;
  }

  /** The image without these top-level classes and all that is nested in them, and with other code for the `changed`. */
  without(names: readonly string[], changed: readonly IrClass[]): LibraryImage {
    if (names.length === 0) return this;
    const image = this.#only((name) => !names.includes(name.replace(/\$.*/, "")));
    for (const each of changed) if (image.has(each.name)) image.#decoded.set(each.name, each);
    return image;
  }

  /** The classes whose code may name one of these. */
  classesMentioning(names: readonly string[]): IrClass[] {
    return Object.entries(this.#index.classes).flatMap(([name, [, start, end]]) => {
      const code = this.#bytes.subarray(start, end);
      return (names.some((wanted) => code.includes(wanted)) && this.code(name)) || [];
    });
  }

  #only(isKept: (name: string) => boolean): LibraryImage {
    const classes = Object.entries(this.#index.classes).filter(([name]) => isKept(name));
    const packages = Object.entries(this.#index.packages).map(([name, members]) => [
      name,
      members.filter((member) => isKept(`${name}.${member}`)),
    ]);
    const index = { classes: Object.fromEntries(classes), packages: Object.fromEntries(packages) };
    return new LibraryImage(index, this.#bytes);
  }

  get packageNames(): string[] {
    return Object.keys(this.#index.packages);
  }

  get classNames(): string[] {
    return Object.keys(this.#index.classes);
  }

  classesIn(packageName: string): readonly string[] {
    return Object.hasOwn(this.#index.packages, packageName) ? (this.#index.packages[packageName] ?? []) : [];
  }

  has(name: string): boolean {
    return Object.hasOwn(this.#index.classes, name);
  }

  load(name: string, classes: ClassFinder): ClassSymbol | null {
    const [start = 0, end = 0] = this.has(name) ? (this.#index.classes[name] ?? []) : [];
    if (start === end) return null;
    const middle = this.#bytes.indexOf("\n", start);
    const details = () => this.#bytes.toString("utf8", middle, end);
    return readSignature(name, this.#bytes.toString("utf8", start, middle), details, classes);
  }

  code(name: string): IrClass | null {
    let irClass = this.#decoded.get(name);
    if (irClass === undefined && this.has(name)) {
      const [, start, end] = this.#index.classes[name] ?? [];
      irClass = this.#reader.read(this.#bytes.toString("utf8", start, end));
      this.#decoded.set(name, irClass);
    }
    return irClass ?? null;
  }
}
