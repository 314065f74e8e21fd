/** Reads the engine's stack traces, and lays out a `Throwable` as `printStackTrace` does. */

import { Math } from "../../java/lang/Math.ts";
import { StackTraceElement } from "../../java/lang/StackTraceElement.ts";
import { Throwable } from "../../java/lang/Throwable.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";

/** The frames of a JavaScript `Error`, in the format of V8 or in that of Firefox and Safari. */
export function framesOf(error: unknown): StackTraceElement[] {
  const matches = reads<
    JsArray<JsArray<string>>
  >`[...String(${error}?.stack).matchAll(/^(?:\s+at (?:(.*?) \()?|(.*?)@)(.*):(\d+):\d+\)?$/gm)]`;
  const frames = newArray<StackTraceElement>(matches.length());
  for (let i = 0; i < frames.length; i++) {
    const match = matches.get(i);
    const name = reads<string>`${match}[1] || ${match}[2] || "anonymous"`;
    const dot = name.lastIndexOf(".");
    const file = match.get(3);
    const owner = dot < 0 ? "Unknown" : name.substring(0, dot);
    frames[i] = new StackTraceElement(
      owner,
      name.substring(dot + 1),
      file.substring(file.lastIndexOf("/") + 1),
      pure<int>`+${match.get(4)}`,
    );
  }
  return frames;
}

export function describeThrowable(thrown: Throwable): string {
  return describe(thrown, "", "", newArray<StackTraceElement>(0), JsMap.create<Throwable, Throwable>());
}

function describe(
  thrown: Throwable,
  indent: string,
  caption: string,
  outer: StackTraceElement[],
  seen: JsMap<Throwable, Throwable>,
): string {
  if (seen.has(thrown)) return `${indent}${caption}[CIRCULAR REFERENCE: ${thrown}]\n`;
  seen.set(thrown, thrown);
  const frames = thrown.getStackTrace();
  let shared = 0;
  while (
    shared < Math.min(frames.length, outer.length) &&
    frames[frames.length - 1 - shared].equals(outer[outer.length - 1 - shared])
  )
    shared++;
  let text = `${indent}${caption}${thrown}\n`;
  for (let i = 0; i < frames.length - shared; i++) text += `${indent}\tat ${frames[i]}\n`;
  if (shared > 0) text += `${indent}\t... ${shared} more\n`;
  for (const other of thrown.getSuppressed()) text += describe(other, `${indent}\t`, "Suppressed: ", frames, seen);
  const cause = thrown.getCause();
  return cause === null ? text : text + describe(cause, indent, "Caused by: ", frames, seen);
}
