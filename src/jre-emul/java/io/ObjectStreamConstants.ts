/**
 * The marks of the format of object streams.
 * @interface
 */
export abstract class ObjectStreamConstants {
  static readonly STREAM_MAGIC: short = -0x5313;
  static readonly STREAM_VERSION: short = 5;
  static readonly TC_NULL: byte = 0x70;
  static readonly TC_REFERENCE: byte = 0x71;
  static readonly TC_CLASSDESC: byte = 0x72;
  static readonly TC_OBJECT: byte = 0x73;
  static readonly TC_STRING: byte = 0x74;
  static readonly TC_BLOCKDATA: byte = 0x77;
  static readonly TC_ENDBLOCKDATA: byte = 0x78;
  static readonly TC_RESET: byte = 0x79;
  static readonly TC_BLOCKDATALONG: byte = 0x7a;
  static readonly TC_LONGSTRING: byte = 0x7c;
  static readonly TC_MAX: byte = 0x7e;
  static readonly baseWireHandle: int = 0x7e0000;
  static readonly SC_EXTERNALIZABLE: byte = 4;
  static readonly SC_BLOCK_DATA: byte = 8;
}
