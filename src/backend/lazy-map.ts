/** Source maps that are made when they are first read. Only a debugger or a stack trace reads that of a development build. */
import type { RawSourceMap } from "source-map";
import { once } from "../collections/once.ts";

const lazy = new WeakSet<RawSourceMap>();

export function lazyMap(make: () => RawSourceMap): RawSourceMap {
  const made = once(make);
  const map = {
    version: 3,
    get sources() {
      return made().sources;
    },
    names: [],
    get mappings() {
      return made().mappings;
    },
    file: "",
    get sourcesContent() {
      return made().sourcesContent;
    },
  };
  lazy.add(map);
  return map;
}

/** A map that is still to be made stays so. */
export function changedMap(map: RawSourceMap, change: () => Partial<RawSourceMap>): RawSourceMap {
  const make = () => ({ ...map, ...change() });
  return lazy.has(map) ? lazyMap(make) : make();
}
