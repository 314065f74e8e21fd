/** Names content by its hash. */

import { createHash } from "node:crypto";
import type { SourceFile } from "../diagnostics/source-file.ts";

type Content = string | Uint8Array;

function hexOf(algorithm: string, parts: readonly Content[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest("hex");
}

/** 40 hexadecimal digits, which tell gwtc whether content has changed. */
export function digestOf(...parts: Content[]): string {
  return hexOf("sha1", parts);
}

/** What stands before `.cache` in the name of a file that browsers keep for ever. It has the form of GWT's. */
export function strongNameOf(...parts: Content[]): string {
  return hexOf("sha256", parts).slice(0, 32).toUpperCase();
}

const textDigests = new WeakMap<SourceFile, string>();

/** It is worked out once for each file. */
export function digestOfText(file: SourceFile): string {
  const digest = textDigests.get(file) ?? digestOf(file.text);
  textDigests.set(file, digest);
  return digest;
}
