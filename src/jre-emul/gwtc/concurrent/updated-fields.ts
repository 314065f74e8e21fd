/** The fields behind the atomic updaters. */

import { Class } from "../../java/lang/Class.ts";
import { ClassCastException } from "../../java/lang/ClassCastException.ts";
import { IllegalAccessException } from "../../java/lang/IllegalAccessException.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { NoSuchFieldException } from "../../java/lang/NoSuchFieldException.ts";
import { NullPointerException } from "../../java/lang/NullPointerException.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import { Field } from "../../java/lang/reflect/Field.ts";
import { Modifier } from "../../java/lang/reflect/Modifier.ts";

export function updatedField(owner: Class<unknown>, name: string, type: Class<unknown>): Field {
  if (owner === null || name === null) throw construct<RuntimeException>().new$wrapping(new NullPointerException());
  try {
    const field = owner.getDeclaredField(name);
    if (field.getType() !== type) {
      if (!type.isPrimitive()) throw new ClassCastException();
      throw new IllegalArgumentException(`Must be ${type.getName() === "int" ? "integer" : "long"} type`);
    }
    if (!Modifier.isVolatile(field.getModifiers())) throw new IllegalArgumentException("Must be volatile type");
    field.setAccessible(true);
    return field;
  } catch (e) {
    if (!(e instanceof NoSuchFieldException)) throw e;
    throw construct<RuntimeException>().new$wrapping(e);
  }
}

export function readField(field: Field, holder: unknown): unknown {
  try {
    return field.get(checkHolder(field, holder));
  } catch (e) {
    if (!(e instanceof IllegalAccessException)) throw e;
    throw construct<RuntimeException>().new$wrapping(e);
  }
}

export function writeField(field: Field, holder: unknown, value: unknown): void {
  try {
    field.set(checkHolder(field, holder), field.getType().isPrimitive() ? value : field.getType().cast(value));
  } catch (e) {
    if (!(e instanceof IllegalAccessException)) throw e;
    throw construct<RuntimeException>().new$wrapping(e);
  }
}

function checkHolder(field: Field, holder: unknown): unknown {
  if (!field.getDeclaringClass().isInstance(holder)) throw new ClassCastException();
  return holder;
}
