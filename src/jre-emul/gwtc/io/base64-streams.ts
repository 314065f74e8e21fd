/** Streams that encode and decode Base64, a group of three bytes at a time. */

import { InputStream } from "../../java/io/InputStream.ts";
import { IOException } from "../../java/io/IOException.ts";
import { OutputStream } from "../../java/io/OutputStream.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { StandardCharsets } from "../../java/nio/charset/StandardCharsets.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { Base64 } from "../../java/util/Base64.ts";

export class Base64Output extends OutputStream {
  private readonly group: byte[] = newArray<byte>(3);
  private count: int = 0;
  private column: int = 0;
  private isClosed: boolean = false;

  constructor(
    private readonly out: OutputStream,
    private readonly encoder: Base64.Encoder,
    private readonly lineLength: int,
    private readonly separator: string,
  ) {
    super();
  }

  /** @throws IOException */
  write(value: int): void {
    if (this.isClosed) throw new IOException("Stream is closed");
    this.group[this.count++] = byte(value);
    if (this.count === 3) this.emit();
  }

  /** @throws IOException */
  flush(): void {
    this.out.flush();
  }

  /** @throws IOException */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    if (this.count > 0) this.emit();
    this.out.close();
  }

  /** @throws IOException */
  private emit(): void {
    if (this.lineLength > 0 && this.column === this.lineLength) {
      this.out.write$all(this.separator.getBytes$in(StandardCharsets.ISO_8859_1));
      this.column = 0;
    }
    this.out.write$all(this.encoder.encode(Arrays.copyOf(this.group, this.count)));
    this.column += 4;
    this.count = 0;
  }
}

export class Base64Input extends InputStream {
  private group: byte[] = newArray<byte>(0);
  private next: int = 0;
  private hasEnded: boolean = false;
  private isClosed: boolean = false;

  /** With an alphabet, it skips all other characters. */
  constructor(
    private readonly source: InputStream,
    private readonly decoder: Base64.Decoder,
    private readonly alphabet: string | null,
  ) {
    super();
  }

  /** @throws IOException */
  read(): int {
    if (this.isClosed) throw new IOException("Stream is closed");
    if (this.next === this.group.length && !this.hasEnded) this.fill();
    return this.next < this.group.length ? this.group[this.next++] & 0xff : -1;
  }

  /** @throws IOException */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.source.close();
  }

  /** @throws IOException */
  private fill(): void {
    let text = "";
    while (text.length() < 4) {
      const code = this.source.read();
      if (code < 0) break;
      if (this.alphabet === null || code === char("=") || this.alphabet.indexOf$char(code) >= 0) text += char(code);
    }
    try {
      this.group = this.decoder.decode$text(text);
    } catch (e) {
      if (!(e instanceof IllegalArgumentException)) throw e;
      throw new IOException(e.getMessage());
    }
    this.next = 0;
    this.hasEnded = this.group.length < 3;
  }
}
