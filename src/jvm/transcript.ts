/**
 * What the generators of one build have asked and made, in the order of their runs. A run may depend on what earlier ones
 * have left in the JVM, so a later build can use only the transcript's beginning, as far as it goes alike.
 */
import { readFileSync } from "node:fs";
import { InputError } from "../diagnostics/input-error.ts";
import { writeFile } from "../files/write-file.ts";

export type Question = readonly [topic: string, name: string, answer: readonly string[]];

export interface Request {
  readonly generator: string;
  /** The canonical name. */
  readonly requested: string;
  /** The classes from gwtc's own generators that it needs, each with its source. */
  readonly given: readonly (readonly [name: string, source: string])[];
}

export interface Run extends Request {
  readonly questions: Question[];
  readonly log: { readonly isError: boolean; readonly lines: readonly string[] }[];
  readonly classes: (readonly [name: string, source: string])[];
  readonly files: { readonly path: string; readonly visibility: string; readonly base64: string }[];
  /** Null if it has failed. */
  answer: string | null;
}

export interface Transcript {
  /** A digest of what every run depends on. */
  readonly key: string;
  readonly runs: readonly Run[];
}

/** Null for a file that is missing or damaged. */
export function readTranscript(path: string): Transcript | null {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return null;
  }
}

/** A cache that cannot be written only makes the next build slower. */
export function writeTranscript(path: string, transcript: Transcript): void {
  try {
    writeFile(path, JSON.stringify(transcript));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
