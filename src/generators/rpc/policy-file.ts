/** The `.gwt.rpc` file that tells a server which classes a service may carry, and in which direction. */
import { createHash } from "node:crypto";
import type { GeneratorContext } from "../generator.ts";
import { componentOf, type WireTypes, wireName } from "./wire-types.ts";

/** Gives the name by which a request refers to the file. */
export function addPolicyFile(text: string, context: GeneratorContext): string {
  const name = createHash("md5").update(text).digest("hex").toUpperCase();
  context.addResource(`${name}.gwt.rpc`, text);
  return name;
}

export function policyFile(wire: WireTypes, toClient: ReadonlySet<string>, toServer: ReadonlySet<string>): string {
  const withSuperclasses = (types: ReadonlySet<string>): Set<string> =>
    new Set(
      [...types].flatMap((type) => {
        const info =
          componentOf(type) !== null || (wire.isJre(type) && type.includes("$")) ? null : wire.context.findClass(type);
        return info === null || info.form === "enum" ? [type] : wire.levelsOf(info).map(({ name }) => name);
      }),
    );
  const [written, read] = [withSuperclasses(toClient), withSuperclasses(toServer)];
  const lines = [...new Set([...written, ...read])].sort().map((type) => {
    const signature = wire.signatureOf(type);
    const flags = [written, toClient, read, toServer].map((types) => types.has(type));
    return [wireName(type), ...flags, signature, signature.split("/")[1]].join(", ");
  });
  return ["@FinalFields, false", ...lines, ""].join("\n");
}
