/** The properties that every JVM has. A page has no user and no files, so those values are empty there. */
import type { JsMap } from "../js/JsMap.ts";

export const systemProperties: JsMap<string, string> = initialProperties();

export function initialProperties(): JsMap<string, string> {
  const all = reads<JsMap<string, string>>`new Map(Object.entries({
    "line.separator": "\n", "file.separator": "/", "path.separator": ":", "java.class.version": "65.0",
    "java.vendor.url": "", "java.home": "", "java.class.path": "", "java.library.path": "", "os.version": "",
    "java.specification.name": "Java Platform API Specification",
    "java.vm.specification.name": "Java Virtual Machine Specification",
    "java.version.date": "2023-09-19", "user.language": "en", "user.country": "US",
    "os.arch": { x64: "amd64", arm64: "aarch64" }[globalThis.process?.arch] ?? globalThis.process?.arch ?? "",
    "user.dir": globalThis.process?.cwd?.() ?? ""
  }))`;
  share(all, "file native stdin stdout stderr", "encoding", "UTF-8");
  share(all, "java java.runtime java.specification java.vm java.vm.specification", "version", "25");
  share(all, "java java.specification java.vm java.vm.specification", "vendor", "gwtc");
  share(all, "java.runtime java.vm", "name", "gwtc");
  all.set("os.name", systemName());
  all.set("user.name", variable("USER", "USERNAME", ""));
  all.set("user.home", variable("HOME", "USERPROFILE", ""));
  all.set("java.io.tmpdir", variable("TMPDIR", "TEMP", "/tmp"));
  return all;
}

function share(all: JsMap<string, string>, prefixes: string, suffix: string, value: string): void {
  writes`${prefixes}.split(" ").forEach((prefix) => ${all}.set(prefix + "." + ${suffix}, ${value}))`;
}

function variable(name: string, windowsName: string, fallback: string): string {
  return reads<string>`globalThis.process?.env?.[${name}] ?? globalThis.process?.env?.[${windowsName}] ?? ${fallback}`;
}

function systemName(): string {
  const platform = reads<string>`globalThis.process?.platform ?? globalThis.navigator?.platform ?? ""`;
  if (pure<boolean>`/^win/i.test(${platform})`) return "Windows";
  if (pure<boolean>`/^(mac|darwin)/i.test(${platform})`) return "Mac OS X";
  return pure<boolean>`/^linux/i.test(${platform})` ? "Linux" : platform;
}
