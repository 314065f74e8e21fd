import { cannotSerialize, EXTERNAL_FLAGS, serialVersionOf } from "../../gwtc/io/externalizable.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Class } from "../lang/Class.ts";
import { ClassLoader } from "../lang/ClassLoader.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { NoSuchMethodException } from "../lang/NoSuchMethodException.ts";
import { ReflectiveOperationException } from "../lang/ReflectiveOperationException.ts";
import { Modifier } from "../lang/reflect/Modifier.ts";
import { Objects } from "../util/Objects.ts";
import { DataInputStream } from "./DataInputStream.ts";
import { EOFException } from "./EOFException.ts";
import { Externalizable } from "./Externalizable.ts";
import { InputStream } from "./InputStream.ts";
import { InvalidClassException } from "./InvalidClassException.ts";
import { InvalidObjectException } from "./InvalidObjectException.ts";
import { NotActiveException } from "./NotActiveException.ts";
import { ObjectInput } from "./ObjectInput.ts";
import { ObjectStreamConstants } from "./ObjectStreamConstants.ts";
import { OptionalDataException } from "./OptionalDataException.ts";
import { StreamCorruptedException } from "./StreamCorruptedException.ts";

/** Reads primitive values, strings and `Externalizable` objects in the JVM's format. */
export class ObjectInputStream extends InputStream {
  private readonly raw: DataInputStream;
  private readonly blocks: Blocks;
  private readonly data: DataInputStream;

  /** @throws IOException */
  constructor(source: InputStream) {
    super();
    this.raw = new DataInputStream(Objects._dereference(source));
    this.blocks = new Blocks(this.raw);
    this.data = new DataInputStream(this.blocks);
    this.readStreamHeader();
  }

  /** @throws IOException, StreamCorruptedException */
  protected readStreamHeader(): void {
    const header = this.raw.readInt();
    if (header >> 16 !== ObjectStreamConstants.STREAM_MAGIC || short(header) !== ObjectStreamConstants.STREAM_VERSION)
      throw new StreamCorruptedException(`invalid stream header: ${hexOf(header, 8)}`);
  }

  /**
   * @final
   * @throws IOException, ClassNotFoundException
   */
  readObject(): unknown {
    return this.readValue(true);
  }

  /** @throws IOException, ClassNotFoundException */
  readUnshared(): unknown {
    return this.readValue(false);
  }

  /**
   * No class's own `readObject` is ever called.
   * @throws IOException, ClassNotFoundException
   */
  defaultReadObject(): void {
    throw new NotActiveException("not in call to readObject");
  }

  /** @throws IOException */
  read(): int {
    return this.data.read();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    return this.data.read$range(bytes, offset, count);
  }

  /** @throws IOException */
  available(): int {
    return this.blocks.available();
  }

  /** @throws IOException */
  readFully(bytes: byte[]): void {
    this.data.readFully(bytes);
  }

  /** @throws IOException */
  readFully$range(bytes: byte[], offset: int, count: int): void {
    this.data.readFully$range(bytes, offset, count);
  }

  /** @throws IOException */
  skipBytes(count: int): int {
    return this.data.skipBytes(count);
  }

  /** @throws IOException */
  readBoolean(): boolean {
    return this.data.readBoolean();
  }

  /** @throws IOException */
  readByte(): byte {
    return this.data.readByte();
  }

  /** @throws IOException */
  readUnsignedByte(): int {
    return this.data.readUnsignedByte();
  }

  /** @throws IOException */
  readShort(): short {
    return this.data.readShort();
  }

  /** @throws IOException */
  readUnsignedShort(): int {
    return this.data.readUnsignedShort();
  }

  /** @throws IOException */
  readChar(): char {
    return this.data.readChar();
  }

  /** @throws IOException */
  readInt(): int {
    return this.data.readInt();
  }

  /** @throws IOException */
  readLong(): long {
    return this.data.readLong();
  }

  /** @throws IOException */
  readFloat(): float {
    return this.data.readFloat();
  }

  /** @throws IOException */
  readDouble(): double {
    return this.data.readDouble();
  }

  /** @throws IOException */
  readLine(): string | null {
    return this.data.readLine();
  }

  /** @throws IOException */
  readUTF(): string {
    return this.data.readUTF();
  }

  /** @throws IOException */
  close(): void {
    this.raw.close();
  }

  /** @throws IOException, ClassNotFoundException */
  private readValue(isShared: boolean): unknown {
    if (this.blocks.hasData()) throw new OptionalDataException(this.blocks.left, false);
    if (this.blocks.code === ObjectStreamConstants.TC_ENDBLOCKDATA) throw new OptionalDataException(0, true);
    const code = this.blocks.takeCode();
    switch (code) {
      case ObjectStreamConstants.TC_NULL:
        return null;
      case ObjectStreamConstants.TC_REFERENCE:
        return this.readReference(isShared);
      case ObjectStreamConstants.TC_STRING:
        return this.remember(this.raw.readUTF(), isShared);
      case ObjectStreamConstants.TC_LONGSTRING:
        return this.remember(DataInputStream._readText(this.raw, int(this.raw.readLong())), isShared);
      case ObjectStreamConstants.TC_OBJECT:
        return this.readExternal(isShared);
      default:
        throw cannotSerialize(`what has the type code ${hexOf(code, 2)}`);
    }
  }

  private remember(value: unknown, isShared: boolean): unknown {
    this.blocks.handles.push(isShared ? (value as Object) : null);
    return value;
  }

  /** @throws IOException */
  private readReference(isShared: boolean): unknown {
    const handle = this.raw.readInt();
    const index = handle - ObjectStreamConstants.baseWireHandle;
    if (index < 0 || index >= this.blocks.handles.length())
      throw new StreamCorruptedException(`invalid handle value: ${hexOf(handle, 8)}`);
    if (!isShared) throw new InvalidObjectException("cannot read back reference as unshared");
    if (this.blocks.handles.get(index) === null)
      throw new InvalidObjectException("cannot read back reference to unshared object");
    return this.blocks.handles.get(index);
  }

  /** @throws IOException, ClassNotFoundException */
  private readExternal(isShared: boolean): unknown {
    const type = this.readDescription();
    if (type === null) throw new StreamCorruptedException("an object has no class");
    const value = instantiate(type);
    this.remember(value, isShared);
    value.readExternal(this);
    this.skipToEndOfBlocks();
    return value;
  }

  /** @throws IOException, ClassNotFoundException */
  private skipToEndOfBlocks(): void {
    for (
      this.blocks.skip(Long.MAX_VALUE);
      this.blocks.code !== ObjectStreamConstants.TC_ENDBLOCKDATA;
      this.blocks.skip(Long.MAX_VALUE)
    )
      this.readValue(true);
    this.blocks.takeCode();
  }

  /** @throws IOException, ClassNotFoundException */
  private readDescription(): Class<unknown> | null {
    const code = this.raw.readUnsignedByte();
    if (code === ObjectStreamConstants.TC_NULL) return null;
    if (code === ObjectStreamConstants.TC_REFERENCE) return cast<Class<unknown>>(this.readReference(true));
    if (code !== ObjectStreamConstants.TC_CLASSDESC) throw cannotSerialize(`what has the type code ${hexOf(code, 2)}`);
    const name = this.raw.readUTF();
    const version = this.raw.readLong();
    if (this.raw.readByte() !== EXTERNAL_FLAGS || this.raw.readShort() !== 0) throw cannotSerialize(name);
    const type = Class.forName$lazily(name, false, ClassLoader.getSystemClassLoader());
    if (!classOf<Externalizable>().isAssignableFrom(type))
      throw construct<InvalidClassException>().new$named(name, "class invalid for deserialization");
    if (version !== serialVersionOf(type))
      throw construct<InvalidClassException>().new$named(
        name,
        `local class incompatible: stream classdesc serialVersionUID = ${version}, local class serialVersionUID = ${serialVersionOf(type)}`,
      );
    this.remember(type, true);
    this.skipToEndOfBlocks();
    this.readDescription();
    return type;
  }
}
export interface ObjectInputStream extends ObjectInput, ObjectStreamConstants {}

/** @throws InvalidClassException */
function instantiate(type: Class<unknown>): Externalizable {
  try {
    const creator = type.getDeclaredConstructor();
    if (!Modifier.isPublic(creator.getModifiers())) throw new NoSuchMethodException();
    creator.setAccessible(true);
    return creator.newInstance() as Externalizable;
  } catch (e) {
    if (!(e instanceof ReflectiveOperationException)) throw e;
    if (is<NoSuchMethodException>(e))
      throw construct<InvalidClassException>().new$named(type.getName(), "no valid constructor");
    throw construct<InvalidClassException>().new$namedCaused(type.getName(), "unable to create instance", e);
  }
}

function hexOf(value: int, digits: int): string {
  return pure<string>`(${value} >>> 0).toString(16).toUpperCase().padStart(${digits}, "0")`;
}

const UNREAD: int = -2;

/** The primitive values up to the next object. */
class Blocks extends InputStream {
  /** What the stream can refer back to. Null stands for an object that is not shared. */
  readonly handles: JsArray<Object | null> = JsArray.create();
  left: int = 0;
  /** The type code that has ended the values, or -1 at the end of the stream. */
  code: int = UNREAD;

  constructor(private readonly source: DataInputStream) {
    super();
  }

  /** @throws IOException */
  hasData(): boolean {
    while (this.left === 0 && this.code === UNREAD) {
      const code = this.source.read();
      if (code === ObjectStreamConstants.TC_BLOCKDATA) this.left = this.source.readUnsignedByte();
      else if (code === ObjectStreamConstants.TC_BLOCKDATALONG) this.left = this.source.readInt();
      else if (code === ObjectStreamConstants.TC_RESET) this.handles.truncate(0);
      else if (code >= 0 && (code < ObjectStreamConstants.TC_NULL || code > ObjectStreamConstants.TC_MAX))
        throw new StreamCorruptedException(`invalid type code: ${hexOf(code, 2)}`);
      else this.code = code;
      if (this.left < 0) throw new StreamCorruptedException(`illegal block data header length: ${this.left}`);
    }
    return this.left > 0;
  }

  /** @throws IOException */
  takeCode(): int {
    const code = this.code;
    this.code = UNREAD;
    if (code < 0) throw new EOFException();
    return code;
  }

  /** @throws IOException */
  read(): int {
    if (!this.hasData()) return -1;
    const value = this.source.read();
    if (value < 0) throw new StreamCorruptedException("unexpected EOF in middle of data block");
    this.left--;
    return value;
  }

  /** @throws IOException */
  available(): int {
    return this.source.available() > 0 && this.hasData() ? Math.min(this.left, this.source.available()) : 0;
  }
}
