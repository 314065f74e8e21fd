/**
 * Which byte of a number comes first.
 * @final
 */
export class ByteOrder {
  static readonly BIG_ENDIAN: ByteOrder = new ByteOrder("BIG_ENDIAN");
  static readonly LITTLE_ENDIAN: ByteOrder = new ByteOrder("LITTLE_ENDIAN");

  private constructor(private readonly name: string) {}

  static nativeOrder(): ByteOrder {
    return reads<boolean>`new Uint8Array(Uint16Array.of(1).buffer)[0] === 1`
      ? ByteOrder.LITTLE_ENDIAN
      : ByteOrder.BIG_ENDIAN;
  }

  toString(): string {
    return this.name;
  }
}
