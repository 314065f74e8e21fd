/**
 * Gives each chunk its file. What can run at once is in the first download. What cannot run without one split point is
 * in the fragment of that. The rest is in the leftovers, which load before any other fragment.
 */

import type { ProgramClass } from "../../analysis/members.ts";
import { CALLBACK, ON_SUCCESS } from "../../analysis/split-points.ts";
import { interned } from "../../collections/interned.ts";
import type { Output } from "../output.ts";
import { type Chunk, type Chunks, MemberChunk } from "./chunks.ts";
import { findLive, memberOf } from "./liveness.ts";

export interface Fragment {
  readonly name: string;
  /** The fragments that have surely run before it does. */
  readonly earlier: Set<Fragment>;
}

export interface Plan {
  readonly initial: Fragment;
  readonly leftovers: Fragment;
  /** The `onSuccess` of each callback, with the fragment of its split point. */
  readonly points: ReadonlyMap<MemberChunk, Fragment>;
  /** A chunk that nothing can run has none. */
  readonly homes: ReadonlyMap<Chunk, Fragment>;
}

export function planFragments(out: Output, chunks: Chunks): Plan {
  const initial: Fragment = { name: "first download", earlier: new Set() };
  const leftovers: Fragment = { name: "leftovers", earlier: new Set([initial]) };

  const callbacks = new Map<ProgramClass, MemberChunk>();
  const key = out.selector(ON_SUCCESS);
  for (const type of out.reach.instances.subtypesOf(out.program.classOf(CALLBACK))) {
    const member = memberOf(chunks.classes.get(type), key);
    if (member !== undefined) callbacks.set(type, member);
  }
  const byName = new Map<string, Fragment>();
  const points = new Map<MemberChunk, Fragment>();
  for (const [type, member] of callbacks) {
    if (points.has(member)) continue;
    const name = out.program.splitPointNames.get(type) ?? member.holder.type.name;
    points.set(
      member,
      interned(byName, name, () => ({ name, earlier: new Set([initial, leftovers]) })),
    );
  }

  // The cases: none is passed, all are, and all but one.
  const [NONE, ALL] = [1n, 2n];
  const without = new Map([...byName.values()].map((fragment, index) => [fragment, 4n << BigInt(index)]));
  const every = (4n << BigInt(without.size)) - 1n;
  const passing = (member: MemberChunk) => every & ~NONE & ~(without.get(points.get(member) as Fragment) ?? 0n);
  const passed = new Map([...callbacks].map(([type, member]) => [type, [member, passing(member)] as const]));
  const live = findLive(out, chunks, every, passed);
  const neededBy = (cases: bigint) => [...without].flatMap(([fragment, bit]) => (cases & bit ? [] : fragment));

  const reachable = new Map<Fragment | undefined, bigint>();
  for (const [type, member] of callbacks)
    reachable.set(points.get(member), (reachable.get(points.get(member)) ?? 0n) | live.casesOfInstance(type));
  for (const fragment of byName.values())
    for (const needed of neededBy(reachable.get(fragment) ?? 0n)) if (needed !== fragment) fragment.earlier.add(needed);

  const homes = new Map<Chunk, Fragment>();
  const latestOf = new Map<bigint, Fragment>();
  for (const chunk of chunks.all) {
    const cases = live.casesOf(chunk);
    // It would be right in any of them. The most deeply nested is the last to load.
    const latest = () => neededBy(cases).sort((one, other) => other.earlier.size - one.earlier.size)[0] ?? leftovers;
    if (cases & ALL) homes.set(chunk, cases & NONE ? initial : interned(latestOf, cases, latest));
  }
  const plan = { initial, leftovers, points, homes };
  settleLoadOrder(plan, homes);
  return plan;
}

/** Moves chunks to fragments that load earlier, which is always right, until each finds what its declaration uses. */
function settleLoadOrder({ leftovers }: Plan, homes: Map<Chunk, Fragment>): void {
  const pending = [...homes.keys()];
  for (let chunk = pending.pop(); chunk !== undefined; chunk = pending.pop()) {
    for (const used of chunk.usesAtLoad) {
      const [home, other] = [homes.get(chunk), homes.get(used)];
      if (home === undefined || other === undefined || home === other || home.earlier.has(other)) continue;
      // A member cannot run without its class, so it is as right there.
      if (chunk instanceof MemberChunk && used === chunk.holder) homes.set(chunk, other);
      else homes.set(used, leftovers);
      pending.push(chunk, used);
    }
  }
}
