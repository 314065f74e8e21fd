/** Identity hash codes, handed out on first use. */
import { JsMap } from "../js/JsMap.ts";

/** The codes are bare numbers. As `Double`s they would bring that class into every program. */
const foreignCodes: JsMap<Object, Object> = JsMap.createWeak();
let lastCode: int = 0;

function nextCode(): int {
  lastCode = (lastCode + 0x61c88647) & 0x3fffffff;
  return lastCode === 0 ? 1 : lastCode;
}

/** For an object or an array of Java's. It keeps its code in a property, which a clone does not get. */
export function identityHash(value: Object): int {
  const known = reads<int>`${value}.$h | 0`;
  return known !== 0 ? known : writes<int>`${value}.$h = ${nextCode()}`;
}

/** For a `JavaScriptObject`, which may be frozen or from another origin. */
export function foreignHash(value: Object): int {
  if (foreignCodes.get(value) === null) foreignCodes.set(value, pure<Object>`${nextCode()}`);
  return pure<int>`${foreignCodes.get(value)}`;
}
