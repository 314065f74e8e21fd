import { cannotSerialize, EXTERNAL_FLAGS, serialVersionOf } from "../../gwtc/io/externalizable.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Class } from "../lang/Class.ts";
import { Integer } from "../lang/Integer.ts";
import { Objects } from "../util/Objects.ts";
import { DataOutputStream } from "./DataOutputStream.ts";
import { Externalizable } from "./Externalizable.ts";
import { IOException } from "./IOException.ts";
import { NotActiveException } from "./NotActiveException.ts";
import { NotSerializableException } from "./NotSerializableException.ts";
import { ObjectOutput } from "./ObjectOutput.ts";
import { ObjectStreamConstants } from "./ObjectStreamConstants.ts";
import { OutputStream } from "./OutputStream.ts";
import { Serializable } from "./Serializable.ts";

const BLOCK: int = 1024;

/** Writes primitive values, strings and `Externalizable` objects in the JVM's format. */
export class ObjectOutputStream extends OutputStream {
  private readonly raw: DataOutputStream;
  private readonly blocks: Blocks;
  private readonly data: DataOutputStream;
  /** The numbers of the objects that were written, and apart from them those of the descriptions of classes. */
  private handles: JsMap<Object, Integer> = JsMap.create();
  private descriptions: JsMap<Object, Integer> = JsMap.create();
  private handleCount: int = 0;
  private depth: int = 0;

  /** @throws IOException */
  constructor(out: OutputStream) {
    super();
    this.raw = new DataOutputStream(Objects._dereference(out));
    this.blocks = new Blocks(this.raw);
    this.data = new DataOutputStream(this.blocks);
    this.writeStreamHeader();
    this.blocks.isFramed = true;
  }

  /** @throws IOException */
  protected writeStreamHeader(): void {
    this.raw.writeShort(ObjectStreamConstants.STREAM_MAGIC);
    this.raw.writeShort(ObjectStreamConstants.STREAM_VERSION);
  }

  /**
   * @final
   * @throws IOException
   */
  writeObject(value: unknown): void {
    this.writeValue(value, true);
  }

  /** @throws IOException */
  writeUnshared(value: unknown): void {
    this.writeValue(value, false);
  }

  /**
   * No class's own `writeObject` is ever called.
   * @throws IOException
   */
  defaultWriteObject(): void {
    throw new NotActiveException("not in call to writeObject");
  }

  /** @throws IOException */
  reset(): void {
    if (this.depth > 0) throw new IOException("stream active");
    this.blocks.drain();
    this.raw.writeByte(ObjectStreamConstants.TC_RESET);
    this.handles = JsMap.create();
    this.descriptions = JsMap.create();
    this.handleCount = 0;
  }

  /** @throws IOException */
  write(value: int): void {
    this.data.write(value);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.data.write$range(bytes, offset, count);
  }

  /** @throws IOException */
  writeBoolean(value: boolean): void {
    this.data.writeBoolean(value);
  }

  /** @throws IOException */
  writeByte(value: int): void {
    this.data.writeByte(value);
  }

  /** @throws IOException */
  writeShort(value: int): void {
    this.data.writeShort(value);
  }

  /** @throws IOException */
  writeChar(value: int): void {
    this.data.writeChar(value);
  }

  /** @throws IOException */
  writeInt(value: int): void {
    this.data.writeInt(value);
  }

  /** @throws IOException */
  writeLong(value: long): void {
    this.data.writeLong(value);
  }

  /** @throws IOException */
  writeFloat(value: float): void {
    this.data.writeFloat(value);
  }

  /** @throws IOException */
  writeDouble(value: double): void {
    this.data.writeDouble(value);
  }

  /** @throws IOException */
  writeBytes(value: string): void {
    this.data.writeBytes(value);
  }

  /** @throws IOException */
  writeChars(value: string): void {
    this.data.writeChars(value);
  }

  /** @throws IOException */
  writeUTF(value: string): void {
    this.data.writeUTF(value);
  }

  /** @throws IOException */
  flush(): void {
    this.blocks.drain();
    this.raw.flush();
  }

  /** @throws IOException */
  close(): void {
    this.flush();
    this.raw.close();
  }

  /** @throws IOException */
  private writeValue(value: unknown, isShared: boolean): void {
    this.blocks.drain();
    if (value === null) this.raw.writeByte(ObjectStreamConstants.TC_NULL);
    else if (!is<Serializable>(value)) throw new NotSerializableException(value!.getClass().getName());
    else if (!is<string>(value) && !is<Externalizable>(value)) throw cannotSerialize(value!.getClass().getName());
    else if (isShared && this.handles.has(value!)) this.writeReference(this.handles.get(value!)!);
    else if (is<string>(value)) this.writeString(value as string, isShared);
    else this.writeExternal(value as Externalizable, isShared);
  }

  /** @throws IOException */
  private writeReference(handle: Integer): void {
    this.raw.writeByte(ObjectStreamConstants.TC_REFERENCE);
    this.raw.writeInt(ObjectStreamConstants.baseWireHandle + handle.intValue());
  }

  private assignHandle(value: Object, isShared: boolean): void {
    if (isShared) this.handles.set(value, Integer.valueOf(this.handleCount));
    this.handleCount++;
  }

  /** @throws IOException */
  private writeString(text: string, isShared: boolean): void {
    const bytes = DataOutputStream._bytesOf(text);
    this.assignHandle(text, isShared);
    this.raw.writeByte(bytes.size() > 0xffff ? ObjectStreamConstants.TC_LONGSTRING : ObjectStreamConstants.TC_STRING);
    if (bytes.size() > 0xffff) this.raw.writeLong(long(bytes.size()));
    else this.raw.writeShort(bytes.size());
    bytes.writeTo(this.raw);
  }

  /** @throws IOException */
  private writeExternal(value: Externalizable, isShared: boolean): void {
    this.raw.writeByte(ObjectStreamConstants.TC_OBJECT);
    this.describe(value.getClass());
    this.assignHandle(value, isShared);
    this.depth++;
    try {
      value.writeExternal(this);
    } finally {
      this.depth--;
    }
    this.blocks.drain();
    this.raw.writeByte(ObjectStreamConstants.TC_ENDBLOCKDATA);
  }

  /** @throws IOException */
  private describe(type: Class<unknown>): void {
    if (!classOf<Serializable>().isAssignableFrom(type)) this.raw.writeByte(ObjectStreamConstants.TC_NULL);
    else if (!classOf<Externalizable>().isAssignableFrom(type))
      throw cannotSerialize(`a subclass of ${type.getName()}`);
    else if (this.descriptions.has(type)) this.writeReference(this.descriptions.get(type)!);
    else {
      this.descriptions.set(type, Integer.valueOf(this.handleCount++));
      this.raw.writeByte(ObjectStreamConstants.TC_CLASSDESC);
      this.raw.writeUTF(type.getName());
      this.raw.writeLong(serialVersionOf(type));
      this.raw.writeByte(EXTERNAL_FLAGS);
      this.raw.writeShort(0);
      this.raw.writeByte(ObjectStreamConstants.TC_ENDBLOCKDATA);
      this.describe(type.getSuperclass()!);
    }
  }
}
export interface ObjectOutputStream extends ObjectOutput, ObjectStreamConstants {}

/** Gathers primitive values into records. */
class Blocks extends OutputStream {
  /** False while the header is written. */
  isFramed: boolean = false;
  private readonly held: byte[] = newArray<byte>(BLOCK);
  private count: int = 0;

  constructor(private readonly out: DataOutputStream) {
    super();
  }

  /** @throws IOException */
  write(value: int): void {
    if (this.count === BLOCK) this.drain();
    if (this.isFramed) this.held[this.count++] = byte(value);
    else this.out.write(value);
  }

  /** @throws IOException */
  drain(): void {
    if (this.count === 0) return;
    this.out.writeByte(this.count > 0xff ? ObjectStreamConstants.TC_BLOCKDATALONG : ObjectStreamConstants.TC_BLOCKDATA);
    if (this.count > 0xff) this.out.writeInt(this.count);
    else this.out.writeByte(this.count);
    this.out.write$range(this.held, 0, this.count);
    this.count = 0;
  }
}
