/**
 * A JavaScript `Map` or `WeakMap`. Keys are compared by identity, so none may be a `Double`.
 * @overlay
 */
export class JsMap<K, V> {
  static create<K, V>(): JsMap<K, V> {
    return reads<JsMap<K, V>>`new Map()`;
  }

  static createWeak<K, V>(): JsMap<K, V> {
    return reads<JsMap<K, V>>`new WeakMap()`;
  }

  get(key: K): V | null {
    return reads<V>`${this}.get(${key}) ?? null`;
  }

  has(key: K): boolean {
    return reads<boolean>`${this}.has(${key})`;
  }

  set(key: K, value: V): void {
    writes`${this}.set(${key}, ${value})`;
  }

  delete(key: K): void {
    writes`${this}.delete(${key})`;
  }
}
