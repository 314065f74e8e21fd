/**
 * Gives each unit its file. What can run at once is in the first download. What cannot run without one split point is
 * in the fragment of that. The rest is in the leftovers, which load before any other fragment.
 */
import { interned } from "../../optimizer/flow/graph.ts";
import type { ProgramClass } from "../../optimizer/members.ts";
import { CALLBACK, ON_SUCCESS } from "../../optimizer/split-points.ts";
import type { Output } from "../output.ts";
import { findLive, memberOf } from "./liveness.ts";
import { MemberUnit, type Unit, type Units } from "./units.ts";

export interface Fragment {
  readonly name: string;
  /** The fragments that have surely run before it does. */
  readonly earlier: Set<Fragment>;
}

export interface Plan {
  readonly initial: Fragment;
  readonly leftovers: Fragment;
  /** The `onSuccess` of each callback, with the fragment of its split point. */
  readonly points: ReadonlyMap<MemberUnit, Fragment>;
  /** A unit that nothing can run has none. */
  readonly homes: ReadonlyMap<Unit, Fragment>;
}

export function planFragments(out: Output, units: Units): Plan {
  const initial: Fragment = { name: "first download", earlier: new Set() };
  const leftovers: Fragment = { name: "leftovers", earlier: new Set([initial]) };
  const early = findLive(out, units, new Map()).units;

  const callbacks = new Map<ProgramClass, MemberUnit>();
  const key = out.selector(ON_SUCCESS);
  for (const type of out.reach.instances.subtypesOf(out.program.classOf(CALLBACK))) {
    const member = memberOf(units.classes.get(type), key);
    if (member !== undefined) callbacks.set(type, member);
  }
  const byName = new Map<string, Fragment>();
  const points = new Map<MemberUnit, Fragment>();
  for (const [type, member] of callbacks) {
    if (points.has(member)) continue;
    const name = out.program.splitPointNames.get(type) ?? member.holder.type.name;
    points.set(
      member,
      interned(byName, name, () => ({ name, earlier: new Set([initial, leftovers]) })),
    );
  }

  const needs = new Map<Unit, Fragment[]>(units.all.map((unit) => [unit, []]));
  const all = findLive(out, units, callbacks).units;
  for (const fragment of byName.values()) {
    const without = findLive(out, units, new Map([...callbacks].filter(([, each]) => points.get(each) !== fragment)));
    for (const [unit, needed] of needs) if (!without.units.has(unit)) needed.push(fragment);
    const independent = new Set(
      [...callbacks].filter(([type]) => without.instantiated.has(type)).map(([, member]) => points.get(member)),
    );
    for (const other of byName.values()) if (other !== fragment && !independent.has(other)) other.earlier.add(fragment);
  }

  const homes = new Map<Unit, Fragment>();
  for (const [unit, needed] of needs) {
    // It would be right in any of them. The most deeply nested is the last to load.
    const [latest = leftovers] = needed.toSorted((one, other) => other.earlier.size - one.earlier.size);
    if (all.has(unit)) homes.set(unit, early.has(unit) ? initial : latest);
  }
  const plan = { initial, leftovers, points, homes };
  settleLoadOrder(plan, homes);
  return plan;
}

/** Moves units to fragments that load earlier, which is always right, until each finds what its declaration uses. */
function settleLoadOrder({ leftovers }: Plan, homes: Map<Unit, Fragment>): void {
  const pending = [...homes.keys()];
  for (let unit = pending.pop(); unit !== undefined; unit = pending.pop()) {
    for (const used of unit.usesAtLoad) {
      const [home, other] = [homes.get(unit), homes.get(used)];
      if (home === undefined || other === undefined || home === other || home.earlier.has(other)) continue;
      // A member cannot run without its class, so it is as right there.
      if (unit instanceof MemberUnit && used === unit.holder) homes.set(unit, other);
      else homes.set(used, leftovers);
      pending.push(unit, used);
    }
  }
}
