/** Identity hash codes, handed out on first use. */
import { JsMap } from "../js/JsMap.ts";

/** The codes are bare numbers. As `Double`s they would bring that class into every program. */
const codes: JsMap<Object, Object> = JsMap.createWeak();
let lastCode: int = 0;

/** The value must be a JavaScript object, not a primitive. */
export function identityHash(value: Object): int {
  const known = codes.get(value);
  if (known !== null) return pure<int>`${known}`;
  lastCode = (lastCode + 0x61c88647) & 0x3fffffff;
  codes.set(value, pure<Object>`${lastCode}`);
  return lastCode;
}
