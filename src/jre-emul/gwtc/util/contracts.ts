/** `equals`, `hashCode` and `toString` as the interfaces `Set` and `Map` define them. */
import { ClassCastException } from "../../java/lang/ClassCastException.ts";
import { Iterable } from "../../java/lang/Iterable.ts";
import { NullPointerException } from "../../java/lang/NullPointerException.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Set } from "../../java/util/Set.ts";

export function hasMapping(map: Map<unknown, unknown>, key: unknown, value: unknown): boolean {
  const present: unknown = map.get(key);
  return present === null ? value === null && map.containsKey(key) : present!.equals(value);
}

/** A collection may refuse to look for null, or for a value of the wrong type. It then does not contain it. */
function isRefusal(thrown: unknown): boolean {
  return is<ClassCastException>(thrown) || is<NullPointerException>(thrown);
}

export function setEquals(set: Collection<unknown>, other: unknown): boolean {
  if (other === set) return true;
  if (!is<Set<unknown>>(other) || (other as Set<unknown>).size() !== set.size()) return false;
  try {
    return set.containsAll(other as Set<unknown>);
  } catch (e) {
    if (isRefusal(e)) return false;
    throw e;
  }
}

export function mapEquals<K, V>(map: Map<K, V>, other: unknown): boolean {
  if (other === map) return true;
  if (!is<Map<unknown, unknown>>(other) || (other as Map<K, V>).size() !== map.size()) return false;
  try {
    for (const entry of map.entrySet())
      if (!hasMapping(other as Map<K, V>, entry.getKey(), entry.getValue())) return false;
  } catch (e) {
    if (isRefusal(e)) return false;
    throw e;
  }
  return true;
}

export function sumOfHashes(items: Iterable<unknown>): int {
  let sum = 0;
  for (const item of items) sum += Objects.hashCode$of(item);
  return sum;
}

export function mapToString<K, V>(map: Map<K, V>): string {
  return entriesToString<K, V>(map.entrySet(), map);
}

export function entriesToString<K, V>(entries: Set<Map.Entry<K, V>>, map: unknown): string {
  let text = "{";
  let separator = "";
  for (const entry of entries) {
    text += `${separator}${show(entry.getKey(), map)}=${show(entry.getValue(), map)}`;
    separator = ", ";
  }
  return `${text}}`;
}

function show(part: unknown, map: unknown): unknown {
  return part === map ? "(this Map)" : part;
}
