/** A digest before a file's content tells that it is whole, and that this build of gwtc has written it. */
import { digestOf } from "../files/digests.ts";
import { installedBuild } from "../installation/installation.ts";

const DIGEST_LENGTH = 40;

export function withSeal(content: Buffer): Buffer {
  return Buffer.concat([Buffer.from(digestOf(installedBuild(), content)), content]);
}

/** Null if the seal does not fit. */
export function withoutSeal(bytes: Buffer): Buffer | null {
  const content = bytes.subarray(DIGEST_LENGTH);
  return bytes.toString("latin1", 0, DIGEST_LENGTH) === digestOf(installedBuild(), content) ? content : null;
}
