import { EOFException } from "../../java/io/EOFException.ts";
import { InputStream } from "../../java/io/InputStream.ts";
import { OutputStream } from "../../java/io/OutputStream.ts";

/** The numbers in the headers of gzip and ZIP. */
/** @throws IOException */
export function writeLittle(out: OutputStream, value: long, size: int): void {
  for (let i = 0; i < size; i++) out.write(int(value >> long(8 * i)) & 0xff);
}

/** @throws IOException */
export function readLittle(source: InputStream, size: int): long {
  let value = 0n;
  for (let i = 0; i < size; i++) {
    const next = source.read();
    if (next < 0) throw new EOFException();
    value |= long(next) << long(8 * i);
  }
  return value;
}
