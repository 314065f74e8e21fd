/**
 * Finds the units that can run once some split points are passed. A method needs both a call and an object, which may
 * come from different fragments. A class that is only tested for is not needed: until it is loaded, nothing is one.
 */
import type { TypeSet } from "../../ir/nodes.ts";
import { interned } from "../../optimizer/flow/graph.ts";
import { Instances } from "../../optimizer/instances.ts";
import type { ProgramClass } from "../../optimizer/members.ts";
import { needsInstance } from "../../optimizer/split-points.ts";
import type { Output } from "../output.ts";
import { type ClassUnit, MemberUnit, type Unit, type Units, type VirtualCall } from "./units.ts";

export interface Live {
  readonly units: ReadonlySet<Unit>;
  readonly instantiated: ReadonlySet<ProgramClass>;
}

/** What JavaScript finds under that name on an instance of the class. */
export function memberOf(type: ClassUnit | null | undefined, key: VirtualCall["key"]): MemberUnit | undefined {
  return type ? (type.members.get(key) ?? memberOf(type.parent, key)) : undefined;
}

/** `passed` has the `onSuccess` of each class of callback whose split point is passed. */
export function findLive(out: Output, units: Units, passed: ReadonlyMap<ProgramClass, Unit>): Live {
  const { program, reach } = out;
  const live = new Set<Unit>(units.roots);
  const instances = new Instances(program);
  const waiting = new Set<Unit>();
  const watched = new Map<VirtualCall["key"], Set<string>>();
  const everything: TypeSet = { exactly: [], subtypesOf: [program.object.name] };

  const use = (unit: Unit) => {
    if (live.has(unit) || waiting.has(unit)) return;
    const { method } = unit;
    if (method === null || unit instanceof MemberUnit || !needsInstance(method, reach)) live.add(unit);
    else if (waiting.add(unit)) instances.watch(method.owner, () => live.add(unit));
  };
  const dispatch = (key: VirtualCall["key"], name: string, isExact: boolean) => {
    const known = interned(watched, key, () => new Set<string>());
    if (known.has(`${name} ${isExact}`)) return;
    known.add(`${name} ${isExact}`);
    const bound = program.classOf(name);
    instances.watch(bound, (type) => {
      const member = isExact && type !== bound ? undefined : memberOf(units.classes.get(type), key);
      if (member !== undefined) live.add(member);
    });
  };

  instances.watch(program.object, (type) => {
    const member = passed.get(type);
    if (member !== undefined) live.add(member);
  });
  // A set's iterator also gives what is added meanwhile.
  for (const unit of live) {
    for (const used of unit.usesAtLoad) live.add(used);
    for (const used of unit.uses) use(used);
    for (const { type } of unit.creates) instances.add(type);
    for (const { key, receivers = everything } of unit.calls) {
      for (const name of receivers.exactly) dispatch(key, name, true);
      for (const name of receivers.subtypesOf) dispatch(key, name, false);
    }
  }
  return { units: live, instantiated: instances.all };
}
