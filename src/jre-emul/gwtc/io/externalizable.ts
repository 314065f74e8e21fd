/** What both object streams need to know of a class. */

import { ObjectStreamConstants } from "../../java/io/ObjectStreamConstants.ts";
import { Class } from "../../java/lang/Class.ts";
import { ReflectiveOperationException } from "../../java/lang/ReflectiveOperationException.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { Members } from "../reflect/Members.ts";

export const EXTERNAL_FLAGS: int = ObjectStreamConstants.SC_EXTERNALIZABLE | ObjectStreamConstants.SC_BLOCK_DATA;

export function cannotSerialize(what: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`gwtc serializes only strings and Externalizable objects, not ${what}`);
}

/** The JVM's default comes from a class file, which gwtc does not have. */
export function serialVersionOf(type: Class<unknown>): long {
  const members = Members.of(type);
  if (members.methods("writeReplace").length() + members.methods("readResolve").length() > 0)
    throw cannotSerialize(`${type.getName()}, which replaces its instances`);
  try {
    const field = type.getDeclaredField("serialVersionUID");
    field.setAccessible(true);
    return field.getLong(null);
  } catch (e) {
    if (!(e instanceof ReflectiveOperationException)) throw e;
    throw new UnsupportedOperationException(`gwtc serializes ${type.getName()} only if it declares a serialVersionUID`);
  }
}
