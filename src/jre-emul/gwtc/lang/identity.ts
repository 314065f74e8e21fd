/** Identity hash codes, handed out on first use. */
import { Double } from "../../java/lang/Double.ts";
import { JsMap } from "../js/JsMap.ts";

const codes: JsMap<Object, Double> = JsMap.createWeak();
let lastCode: int = 0;

/** The value must be a JavaScript object, not a primitive. */
export function identityHash(value: Object): int {
  const known = codes.get(value);
  if (known !== null) return pure<int>`${known}`;
  lastCode = (lastCode + 0x61c88647) & 0x3fffffff;
  codes.set(value, pure<Double>`${lastCode}`);
  return lastCode;
}
