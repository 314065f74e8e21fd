/** Names classes and methods as their source does, where the IR has binary names and classes of its own making. */

/** The class through which JSNI reaches a member is named after it, with each of these written as its place between `_`. */
const SPELLED = "_$.,()[]@<>";

function dotted(type: string): string {
  return type.replace(/(?<=[^$.])\$(?=\p{L})/gu, ".");
}

function simple(type: string): string {
  return dotted(type.slice(type.lastIndexOf(".") + 1));
}

export function javaTypeName(type: string): string {
  const [, home, made = ""] = /^(.*?)\$\$(.*)$/.exec(type) ?? [];
  if (home === undefined) return dotted(type);
  const [, role, rest = ""] = /^(Lambda|get|set)\$(.*)$/.exec(made) ?? [];
  if (role === "Lambda") return `lambda ${rest} of ${dotted(home)}`;
  if (role !== undefined) return `${dotted(home)}.${rest}, as JSNI ${role}s it`;
  const member = made.replace(/_(\d+)_/g, (_, place) => SPELLED[place - 1] ?? "");
  if (member.includes("(")) return `${javaName(`${home}.${member}`)}, as JSNI calls it`;
  return home === "gwtc.Literal" ? `${dotted(member)}.class, as JSNI names it` : type;
}

/** `a.B$C.<init>(a.B$D)` is `new a.B.C(B.D)`. A method of `within` goes without its class. */
export function javaName(method: string, within = ""): string {
  const [, owner = "", name, parameters = ""] = /^([^(]*)\.([^.(]*)\(([^)]*)\)/.exec(method) ?? [];
  if (name === undefined) return method;
  if (name === "<start>") return "the start of the program";
  const list = `(${parameters.split(",").map(simple).join(", ")})`;
  const type = owner === within ? simple(owner) : javaTypeName(owner);
  if (owner.includes("$$") && (name === "access" || name === "<init>")) return javaTypeName(owner);
  if (name === "<init>" || name === "<new>") return `new ${type}${list}`;
  if (name === "<clinit>") return `the static initializer of ${type}`;
  if (owner === within) return name + list;
  return `${type}${owner.includes("$$") ? ", as " : "."}${name}${list}`;
}
