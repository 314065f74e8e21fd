import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Annotation } from "./annotation/Annotation.ts";
import { AnnotatedElement } from "./reflect/AnnotatedElement.ts";
import { UnsupportedOperationException } from "./UnsupportedOperationException.ts";

const packages: JsMap<string, Package> = JsMap.create();

/** A package, known by its name alone, like one whose jar has no manifest. */
export class Package {
  private constructor(private readonly name: string) {}

  static _named(name: string): Package {
    if (!packages.has(name)) packages.set(name, new Package(name));
    return packages.get(name)!;
  }

  getName(): string {
    return this.name;
  }

  getDeclaredAnnotations(): Annotation[] {
    throw new UnsupportedOperationException("gwtc does not keep the annotations of packages");
  }

  hashCode(): int {
    return this.name.hashCode();
  }

  toString(): string {
    return `package ${this.name}`;
  }

  getImplementationTitle(): string | null {
    return null;
  }

  getImplementationVendor(): string | null {
    return null;
  }

  getImplementationVersion(): string | null {
    return null;
  }

  getSpecificationTitle(): string | null {
    return null;
  }

  getSpecificationVendor(): string | null {
    return null;
  }

  getSpecificationVersion(): string | null {
    return null;
  }
}
export interface Package extends AnnotatedElement {}
