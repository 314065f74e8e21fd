import { InputStream } from "../../java/io/InputStream.ts";
import { checkSpan } from "./bounds.ts";

/** `System.in`: the process's standard input under Node. In a page it is at its end. */
export class StandardInput extends InputStream {
  read(): int {
    const one = newArray<byte>(1);
    return this.read$range(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  read$range(bytes: byte[], offset: int, count: int): int {
    checkSpan(offset, count, bytes.length);
    if (count === 0) return 0;
    const files = reads<unknown>`globalThis.process?.getBuiltinModule?.("fs") ?? (typeof require == "function" && globalThis.process ? require("fs") : null)`;
    if (files === null) return -1;
    const view = reads<unknown>`new Int8Array(${count})`;
    for (;;) {
      const got = writes<int>`((fs, view) => { try { return fs.readSync(0, view) } catch (e) { return e.code == "EAGAIN" ? -1 : 0 } })(${files}, ${view})`;
      for (let i = 0; i < got; i++) bytes[offset + i] = reads<byte>`${view}[${i}]`;
      if (got >= 0) return got === 0 ? -1 : got;
      // A terminal that has nothing yet does not make the read wait.
      writes`Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)`;
    }
  }
}
