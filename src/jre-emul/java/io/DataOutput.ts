/**
 * A target of primitive values, big-endian.
 * @interface
 */
export abstract class DataOutput {
  /** @throws IOException */
  abstract write(value: int): void;

  /** @throws IOException */
  abstract write$all(bytes: byte[]): void;

  /** @throws IOException */
  abstract write$range(bytes: byte[], offset: int, count: int): void;

  /** @throws IOException */
  abstract writeBoolean(value: boolean): void;

  /** @throws IOException */
  abstract writeByte(value: int): void;

  /** @throws IOException */
  abstract writeShort(value: int): void;

  /** @throws IOException */
  abstract writeChar(value: int): void;

  /** @throws IOException */
  abstract writeInt(value: int): void;

  /** @throws IOException */
  abstract writeLong(value: long): void;

  /** @throws IOException */
  abstract writeFloat(value: float): void;

  /** @throws IOException */
  abstract writeDouble(value: double): void;

  /** @throws IOException */
  abstract writeBytes(value: string): void;

  /** @throws IOException */
  abstract writeChars(value: string): void;

  /** @throws IOException */
  abstract writeUTF(value: string): void;
}
