import { arrayLength } from "../../../gwtc/lang/array-copy.ts";
import { checkArrayIndex, checkArraySize } from "../../../gwtc/lang/bounds.ts";
import { Type } from "../../../gwtc/runtime/Type.ts";
import { Arrays } from "../../util/Arrays.ts";
import { Objects } from "../../util/Objects.ts";
import { Boolean } from "../Boolean.ts";
import { Byte } from "../Byte.ts";
import { Character } from "../Character.ts";
import { Class } from "../Class.ts";
import { Double } from "../Double.ts";
import { Float } from "../Float.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Integer } from "../Integer.ts";
import { Long } from "../Long.ts";
import { Short } from "../Short.ts";

/**
 * Makes and uses arrays whose type is known only at run time.
 * @final
 */
export class Array {
  private constructor() {}

  static newInstance(component: Class<unknown>, length: int): unknown {
    checkArraySize(length);
    if (component.getName() === "void") throw new IllegalArgumentException();
    return component._type.newArray(length);
  }

  static getLength(array: unknown): int {
    if (Type.of(Objects.requireNonNull(array)).component() === null)
      throw new IllegalArgumentException("Argument is not an array");
    return arrayLength(array);
  }

  static get(array: unknown, index: int): unknown {
    checkAccess(array, index);
    if (is<boolean[]>(array)) return Boolean.valueOf((array as boolean[])[index]);
    if (is<byte[]>(array)) return Byte.valueOf((array as byte[])[index]);
    if (is<char[]>(array)) return Character.valueOf((array as char[])[index]);
    if (is<short[]>(array)) return Short.valueOf((array as short[])[index]);
    if (is<int[]>(array)) return Integer.valueOf((array as int[])[index]);
    if (is<long[]>(array)) return Long.valueOf((array as long[])[index]);
    if (is<float[]>(array)) return Float.valueOf((array as float[])[index]);
    if (is<double[]>(array)) return Double.valueOf((array as double[])[index]);
    return (array as unknown[])[index];
  }

  static set(array: unknown, index: int, value: unknown): void {
    checkAccess(array, index);
    if (is<unknown[]>(array)) {
      if (value !== null && !Type.of(array).component()!.accepts(Type.of(value))) throw mismatch();
      (array as unknown[])[index] = value;
    } else if (is<Boolean>(value)) {
      Array.setBoolean(array, index, (value as Boolean).booleanValue());
    } else if (is<Byte>(value)) {
      Array.setByte(array, index, (value as Byte).byteValue());
    } else if (is<Character>(value)) {
      Array.setChar(array, index, (value as Character).charValue());
    } else if (is<Short>(value)) {
      Array.setShort(array, index, (value as Short).shortValue());
    } else if (is<Integer>(value)) {
      Array.setInt(array, index, (value as Integer).intValue());
    } else if (is<Long>(value)) {
      Array.setLong(array, index, (value as Long).longValue());
    } else if (is<Float>(value)) {
      Array.setFloat(array, index, (value as Float).floatValue());
    } else if (is<Double>(value)) {
      Array.setDouble(array, index, (value as Double).doubleValue());
    } else {
      throw mismatch();
    }
  }

  static getBoolean(array: unknown, index: int): boolean {
    checkAccess(array, index);
    if (is<boolean[]>(array)) return (array as boolean[])[index];
    throw mismatch();
  }

  static setBoolean(array: unknown, index: int, value: boolean): void {
    checkAccess(array, index);
    if (is<boolean[]>(array)) (array as boolean[])[index] = value;
    else throw mismatch();
  }

  static getByte(array: unknown, index: int): byte {
    checkAccess(array, index);
    if (is<byte[]>(array)) return (array as byte[])[index];
    throw mismatch();
  }

  static setByte(array: unknown, index: int, value: byte): void {
    checkAccess(array, index);
    if (is<byte[]>(array)) (array as byte[])[index] = value;
    else Array.setShort(array, index, short(value));
  }

  static getChar(array: unknown, index: int): char {
    checkAccess(array, index);
    if (is<char[]>(array)) return (array as char[])[index];
    throw mismatch();
  }

  static setChar(array: unknown, index: int, value: char): void {
    checkAccess(array, index);
    if (is<char[]>(array)) (array as char[])[index] = value;
    else Array.setInt(array, index, int(value));
  }

  static getShort(array: unknown, index: int): short {
    checkAccess(array, index);
    if (is<short[]>(array)) return (array as short[])[index];
    return short(Array.getByte(array, index));
  }

  static setShort(array: unknown, index: int, value: short): void {
    checkAccess(array, index);
    if (is<short[]>(array)) (array as short[])[index] = value;
    else Array.setInt(array, index, int(value));
  }

  static getInt(array: unknown, index: int): int {
    checkAccess(array, index);
    if (is<int[]>(array)) return (array as int[])[index];
    return is<char[]>(array) ? int(Array.getChar(array, index)) : int(Array.getShort(array, index));
  }

  static setInt(array: unknown, index: int, value: int): void {
    checkAccess(array, index);
    if (is<int[]>(array)) (array as int[])[index] = value;
    else Array.setLong(array, index, long(value));
  }

  static getLong(array: unknown, index: int): long {
    checkAccess(array, index);
    if (is<long[]>(array)) return (array as long[])[index];
    return long(Array.getInt(array, index));
  }

  static setLong(array: unknown, index: int, value: long): void {
    checkAccess(array, index);
    if (is<long[]>(array)) (array as long[])[index] = value;
    else Array.setFloat(array, index, float(value));
  }

  static getFloat(array: unknown, index: int): float {
    checkAccess(array, index);
    if (is<float[]>(array)) return (array as float[])[index];
    return float(Array.getLong(array, index));
  }

  static setFloat(array: unknown, index: int, value: float): void {
    checkAccess(array, index);
    if (is<float[]>(array)) (array as float[])[index] = value;
    else Array.setDouble(array, index, double(value));
  }

  static getDouble(array: unknown, index: int): double {
    checkAccess(array, index);
    if (is<double[]>(array)) return (array as double[])[index];
    return double(Array.getFloat(array, index));
  }

  static setDouble(array: unknown, index: int, value: double): void {
    checkAccess(array, index);
    if (is<double[]>(array)) (array as double[])[index] = value;
    else throw mismatch();
  }

  static newInstance$nested(component: Class<unknown>, ...lengths: int[]): unknown {
    if (lengths.length === 0) throw new IllegalArgumentException("Empty dimensions array.");
    for (const length of lengths) checkArraySize(length);
    if (lengths.length === 1) return Array.newInstance(component, lengths[0]);
    const inner = Arrays.copyOfRange(lengths, 1, lengths.length);
    let rowType = component;
    for (let i = 0; i < inner.length; i++) rowType = rowType.arrayType();
    const rows = Array.newInstance(rowType, lengths[0]) as unknown[];
    for (let i = 0; i < rows.length; i++) rows[i] = Array.newInstance$nested(component, ...inner);
    return rows;
  }
}

function checkAccess(array: unknown, index: int): void {
  checkArrayIndex(index, Array.getLength(array));
}

function mismatch(): IllegalArgumentException {
  return new IllegalArgumentException("argument type mismatch");
}
