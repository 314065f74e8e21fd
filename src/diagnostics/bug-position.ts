/** Lets an exception that nothing expected carry the place in the user's Java that was being compiled. */
import type { SourceFile } from "./source-file.ts";

/** A plain property, which survives the way back from a thread. */
interface Placed {
  javaPosition?: string;
}

interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function workingAt<T>(position: Position, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw atPosition(error, position);
  }
}

/** The innermost place is kept. */
function atPosition(error: unknown, place: Position): unknown {
  if (error instanceof Error) (error as Placed).javaPosition ??= `${place.file}:${place.line}:${place.column}`;
  return error;
}

/** For `catch` blocks, which throw what it gives. */
export function atOffset(error: unknown, file: SourceFile, offset: number): unknown {
  return positionOf(error) === null ? atPosition(error, { file: file.path, ...file.locate(offset) }) : error;
}

/** `path:line:column`. */
export function positionOf(error: unknown): string | null {
  return error instanceof Error ? ((error as Placed).javaPosition ?? null) : null;
}
