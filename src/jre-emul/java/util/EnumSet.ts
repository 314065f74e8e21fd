import { KeyIterator } from "../../gwtc/util/map-views.ts";
import { Serializable } from "../io/Serializable.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { Collection } from "./Collection.ts";
import { EnumMap } from "./EnumMap.ts";
import { Iterator } from "./Iterator.ts";

/** A set of the constants of one enum, in their order. */
export abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> {
  /** @internal */
  constructor(private members: EnumMap<E, Boolean>) {
    super();
  }

  static noneOf<E extends Enum<E>>(type: Class<E>): EnumSet<E> {
    if (!type.isEnum()) throw new ClassCastException(`${type} not an enum`);
    return new Members<E>(new EnumMap<E, Boolean>(type));
  }

  static allOf<E extends Enum<E>>(type: Class<E>): EnumSet<E> {
    const set = EnumSet.noneOf<E>(type);
    for (const item of type.getEnumConstants()!) set.add(item);
    return set;
  }

  static of<E extends Enum<E>>(first: E, ...rest: E[]): EnumSet<E> {
    const set = EnumSet.noneOf<E>(first.getDeclaringClass());
    set.add(first);
    for (const item of rest) set.add(item);
    return set;
  }

  static range<E extends Enum<E>>(from: E, to: E): EnumSet<E> {
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(`${from} > ${to}`);
    const set = EnumSet.allOf<E>(from.getDeclaringClass());
    set.removeIf(lambda((item) => item.ordinal() < from.ordinal() || item.ordinal() > to.ordinal()));
    return set;
  }

  static copyOf<E extends Enum<E>>(other: EnumSet<E> | Collection<E>): EnumSet<E> {
    if (other instanceof EnumSet) return (other as EnumSet<E>).clone();
    if (other.isEmpty()) throw new IllegalArgumentException("Collection is empty");
    const set = EnumSet.of<E>(other.iterator().next());
    set.addAll(other);
    return set;
  }

  static complementOf<E extends Enum<E>>(other: EnumSet<E>): EnumSet<E> {
    const set = EnumSet.allOf<E>(other.members._keyType);
    set.removeAll(other);
    return set;
  }

  size(): int {
    return this.members.size();
  }

  iterator(): Iterator<E> {
    return new KeyIterator<E, Boolean>(this.members);
  }

  contains(item: unknown): boolean {
    return this.members.containsKey(item);
  }

  add(item: E): boolean {
    return this.members.put(item, Boolean.valueOf(true)) === null;
  }

  remove(item: unknown): boolean {
    return this.members.remove(item) !== null;
  }

  clear(): void {
    this.members.clear();
  }

  clone(): EnumSet<E> {
    return new Members<E>(this.members.clone());
  }
}
export interface EnumSet<E extends Enum<E>> extends Cloneable, Serializable {}

class Members<E extends Enum<E>> extends EnumSet<E> {
  constructor(members: EnumMap<E, Boolean>) {
    super(members);
  }
}
