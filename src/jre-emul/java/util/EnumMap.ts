import { JsArray } from "../../gwtc/js/JsArray.ts";
import { sumOfHashes } from "../../gwtc/util/contracts.ts";
import { AbstractEntry } from "../../gwtc/util/entries.ts";
import { EntryView } from "../../gwtc/util/map-views.ts";
import { WalkableMap } from "../../gwtc/util/WalkableMap.ts";
import { Serializable } from "../io/Serializable.ts";
import { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { BiConsumer } from "./function/BiConsumer.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";

/** A map with a slot for each constant of an enum. Its iterators tolerate changes. */
export class EnumMap<K extends Enum<K>, V> extends WalkableMap<K, V> {
  private slots!: JsArray<AbstractEntry<K, V> | null>;
  private count: int = 0;

  constructor(readonly _keyType: Class<K>) {
    super();
    this.slots = JsArray.ofNulls(_keyType.getEnumConstants()!.length);
  }

  new$copy(other: EnumMap<K, Extends<V>> | Map<K, Extends<V>>): void {
    thisConstructor(keyTypeOf<K>(other));
    if ((other as unknown) instanceof EnumMap) this.copyFrom(other as EnumMap<K, V>);
    else this.putAll(other);
  }

  size(): int {
    return this.count;
  }

  put(key: K, value: V): V | null {
    return this.store(key, value);
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    if (other instanceof EnumMap) this.copyFrom(other as unknown as EnumMap<K, V>);
    else super.putAll(other);
  }

  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    Objects.requireNonNull(action);
    for (const entry of this.entrySet()) action.accept(entry.getKey(), entry.getValue());
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    Objects.requireNonNull(mapper);
    for (const entry of this.entrySet()) entry.setValue(mapper.apply(entry.getKey(), entry.getValue()));
  }

  hashCode(): int {
    return sumOfHashes(new EntryView<K, V>(this));
  }

  _count(): int {
    return this.count;
  }

  _removeKey(key: unknown): boolean {
    const before = this.count;
    this.remove(key);
    return this.count !== before;
  }

  private copyFrom(other: EnumMap<K, V>): void {
    for (let entry = other._firstEntry(); entry !== null; entry = other._entryAfter(entry))
      this.store(entry._key, entry._value);
  }

  private store(key: K, value: V): V | null {
    if (key.getDeclaringClass() !== this._keyType)
      throw new ClassCastException(`${key.getClass()} != ${this._keyType}`);
    const present = this.slots.get(key.ordinal());
    if (present !== null) return present.setValue(value);
    this.slots.set(key.ordinal(), new AbstractMap.SimpleEntry<K, V>(key, value));
    this.count++;
    return null;
  }

  clear(): void {
    this.slots = JsArray.ofNulls(this.slots.length());
    this.count = 0;
  }

  clone(): EnumMap<K, V> {
    const copy = this._shallowCopy() as EnumMap<K, V>;
    copy.slots = JsArray.ofNulls(this.slots.length());
    copy.count = 0;
    copy.copyFrom(this);
    return copy;
  }

  _version(): int {
    return 0;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this.firstFrom(0);
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return this.firstFrom(entry._key.ordinal() + 1);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return key instanceof Enum && (key as K)._declaringType() === this._keyType._type
      ? this.slots.get((key as K).ordinal())
      : null;
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    if (this.slots.get(entry._key.ordinal()) !== null) this.count--;
    this.slots.set(entry._key.ordinal(), null);
  }

  private firstFrom(start: int): AbstractEntry<K, V> | null {
    for (let i = start; i < this.slots.length(); i++) if (this.slots.get(i) !== null) return this.slots.get(i);
    return null;
  }
}
export interface EnumMap<K extends Enum<K>, V> extends Cloneable, Serializable {}

function keyTypeOf<K extends Enum<K>>(map: Map<K, unknown>): Class<K> {
  if (map instanceof EnumMap) return (map as EnumMap<K, unknown>)._keyType;
  if (map.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
  return map.keySet().iterator().next().getDeclaringClass();
}
