/** What a service may carry, and the `.gwt.rpc` file that tells its server so. */
import type { ClassInfo } from "../../generator.ts";
import { wireName } from "../../rpc/wire-types.ts";
import type { CarriedTypes } from "./carried-types.ts";
import type { RpcClasses } from "./rpc-classes.ts";

export interface Direction {
  /** Whether the fields of the class may travel, if only in an object of a subclass. */
  readonly hasFields: boolean;
  readonly hasInstances: boolean;
}

export interface PolicyEntry {
  /** Its name on the wire. */
  readonly id: string;
  readonly toClient: Direction;
  readonly toServer: Direction;
}

/** By the name of the type, in the file's order. */
export type Policy = ReadonlyMap<string, PolicyEntry>;

/** Stands for the service where names are elided. */
export const SERVICE_ID = "_";

export function policyOf(classes: RpcClasses, toClient: CarriedTypes, toServer: CarriedTypes): Policy {
  const [written, read] = [toClient.withSuperclasses(), toServer.withSuperclasses()];
  return new Map(
    sorted([...written, ...read]).map((type, at) => [
      type,
      {
        id: classes.settings.elidesNames ? (at + 1).toString(36) : `${wireName(type)}/${classes.checksumOf(type)}`,
        toClient: { hasFields: written.has(type), hasInstances: toClient.instantiable.has(type) },
        toServer: { hasFields: read.has(type), hasInstances: toServer.instantiable.has(type) },
      },
    ]),
  );
}

export function policyFile(classes: RpcClasses, policy: Policy, service: ClassInfo): string {
  const lines = sorted([...policy.keys(), service.name]).flatMap((type) => {
    const { id = SERVICE_ID, toClient, toServer } = policy.get(type) ?? {};
    const flags = [toClient, toServer].flatMap((each) => [each?.hasFields ?? false, each?.hasInstances ?? false]);
    const line = [wireName(type), ...flags, id, classes.checksumOf(type)].join(", ");
    const info = classes.find(type);
    if (info === null || !classes.isEnhanced(info)) return [line];
    const known = info.fields.filter(({ modifiers }) => !modifiers.some((each) => STAYING.includes(each)));
    return [line, ["@ClientFields", type, ...known.map(({ name }) => name)].join()];
  });
  return [`@FinalFields, ${classes.settings.hasFinalFields}`, ...lines, ""].join("\n");
}

const STAYING = ["static", "transient", "final"];

/** By their canonical names. */
function sorted(types: readonly string[]): string[] {
  return [...new Set(types)].sort((a, b) => (a.replaceAll("$", ".") < b.replaceAll("$", ".") ? -1 : 1));
}
