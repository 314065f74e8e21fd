/**
 * A source of primitive values, big-endian.
 * @interface
 */
export abstract class DataInput {
  /** @throws IOException */
  abstract readFully(bytes: byte[]): void;

  /** @throws IOException */
  abstract readFully$range(bytes: byte[], offset: int, count: int): void;

  /** @throws IOException */
  abstract skipBytes(count: int): int;

  /** @throws IOException */
  abstract readBoolean(): boolean;

  /** @throws IOException */
  abstract readByte(): byte;

  /** @throws IOException */
  abstract readUnsignedByte(): int;

  /** @throws IOException */
  abstract readShort(): short;

  /** @throws IOException */
  abstract readUnsignedShort(): int;

  /** @throws IOException */
  abstract readChar(): char;

  /** @throws IOException */
  abstract readInt(): int;

  /** @throws IOException */
  abstract readLong(): long;

  /** @throws IOException */
  abstract readFloat(): float;

  /** @throws IOException */
  abstract readDouble(): double;

  /** @throws IOException */
  abstract readLine(): string | null;

  /** @throws IOException */
  abstract readUTF(): string;
}
