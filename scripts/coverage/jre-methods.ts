/**
 * Lists the methods and constructors that have a body in `src/jre-emul`, the internal ones too. Each Java overload of
 * a TypeScript method counts by itself.
 */
import { readFileSync } from "node:fs";
import { IMAGE_PATH, LibraryImage } from "../../src/frontend/library/image.ts";
import type { IrClass, IrMethod, Position } from "../../src/ir/nodes.ts";

export interface JreMethod {
  /** With its class: `java.util.ArrayList.get(int)`. */
  readonly name: string;
  readonly owner: string;
  readonly selector: string;
  readonly position: Position;
}

export function listJreMethods(): JreMethod[] {
  const image = LibraryImage.of(readFileSync(IMAGE_PATH));
  const classes = image.classNames.flatMap((name) => image.code(name) ?? []);
  return classes
    .filter(({ name, position }) => position.file.endsWith(".ts") && !name.endsWith("$$script"))
    .flatMap((owner) =>
      owner.methods
        .filter((method) => method.body !== null && !isMadeByCompiler(method, owner))
        .map(({ selector, position }) => ({
          name: `${owner.name}.${selector}`,
          owner: owner.name,
          selector,
          position,
        })),
    );
}

/**
 * Bridges, lambdas, initializers and default constructors stand where their class does. So does the first function of
 * a file, which is static.
 */
function isMadeByCompiler({ kind, position }: IrMethod, owner: IrClass): boolean {
  return kind !== "static" && position.line === owner.position.line && position.column === owner.position.column;
}
