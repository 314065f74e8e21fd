import { Map } from "../Map.ts";

/**
 * A map whose compound steps are atomic.
 * @interface
 */
export abstract class ConcurrentMap<K, V> {}
export interface ConcurrentMap<K, V> extends Map<K, V> {}
