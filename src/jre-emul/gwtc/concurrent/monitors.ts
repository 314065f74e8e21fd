import { JsArray } from "../js/JsArray.ts";
import { waitFor } from "./waiting.ts";

/** `wait` and `notify`. Only a task that runs during a wait can notify it. */
/** The monitors that are waited on. A signal replaces one with null. */
const waited: JsArray<Object | null> = JsArray.create();

/** @throws InterruptedException */
export function awaitSignal(monitor: Object, millis: double): boolean {
  const index = waited.length();
  waited.push(monitor);
  try {
    return waitFor(
      lambda(() => waited.get(index) === null),
      millis,
    );
  } finally {
    waited.pop();
  }
}

export function signal(monitor: Object): void {
  for (let i = 0; i < waited.length(); i++) if (waited.get(i) === monitor) waited.set(i, null);
}
