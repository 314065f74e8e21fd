import { ByteBuffer } from "../../nio/ByteBuffer.ts";

/**
 * A short sum of bytes, which shows accidental changes.
 * @interface
 */
export abstract class Checksum {
  abstract update(value: int): void;
  abstract update$range(bytes: byte[], offset: int, count: int): void;
  abstract getValue(): long;
  abstract reset(): void;

  update$all(bytes: byte[]): void {
    this.update$range(bytes, 0, bytes.length);
  }

  update$buffer(source: ByteBuffer): void {
    this.update$all(source._rest());
  }
}
