/** Writes the Java expression for the codec of a type. It may use private members: see `PRIVILEGED_PACKAGE`. */
import type { ClassInfo } from "../generator.ts";
import { componentOf, streamKind, THROWABLE, type WireTypes } from "./wire-types.ts";

interface Slot {
  /** An expression that can be assigned to. */
  readonly place: string;
  readonly type: string;
}

/** The erasure, as source writes it. Null for a class that has no public name. */
export function sourceName(wire: WireTypes, type: string): string | null {
  const component = componentOf(type);
  if (component !== null) return `${sourceName(wire, component)}[]`;
  if (wire.jre.has(type)) return type.includes("$") ? null : type;
  return wire.context.findClass(type)?.canonicalName ?? type;
}

export function codecSource(wire: WireTypes, type: string): string {
  const component = componentOf(type);
  if (component !== null) {
    const kind = streamKind(component);
    return kind === "Object" ? `new ArrayCodec(${sourceName(wire, type)}::new)` : `JreCodecs.for${kind}Array()`;
  }
  const info = wire.jre.has(type) ? null : wire.context.findClass(type);
  if (info === null) return `JreCodecs.${wire.jre.get(type)?.codec}()`;
  return info.form === "enum" ? `ValueCodec.ofEnum(${info.canonicalName}.values())` : classCodec(wire, info);
}

/** Each `case` goes as far as the next field that holds an object. */
function classCodec(wire: WireTypes, info: ClassInfo): string {
  const writes = ["case 0:"];
  const reads = ["case 0:"];
  let step = 0;
  const carry = ({ place, type }: Slot): void => {
    const kind = streamKind(type);
    if (kind === "Object") {
      step++;
      writes.push(`  return ${place};`, `case ${step}:`);
      reads.push("  return true;", `case ${step}:`, `  ${place} = (${sourceName(wire, type)}) $received;`);
    } else {
      writes.push(`  $out.write${kind}(${place});`);
      reads.push(`  ${place} = $in.read${kind}();`);
    }
  };
  for (const level of wire.levelsOf(info)) {
    const self = `((${level.canonicalName}) $frame.value)`;
    const serializer = wire.serializerOf(level)?.canonicalName;
    if (serializer !== undefined) {
      writes.push(`  ${serializer}.serialize($out, ${self});`);
      reads.push(`  ${serializer}.deserialize($in, ${self});`);
    } else if (wire.jre.has(level.name)) {
      writes.push(`  $out.writeInherited(${codecSource(wire, level.name)}, $frame.value);`);
      reads.push(`  $in.readInherited(${codecSource(wire, level.name)}, $frame);`);
    } else if (level.name === THROWABLE) carry({ place: `${self}.message`, type: "java.lang.String" });
    else for (const { name, type } of wire.fieldsOf(level)) carry({ place: `${self}.${name}`, type: type.name });
  }
  const maker = wire.serializerOf(info);
  const instance = maker?.methods.some(({ name }) => name === "instantiate")
    ? `${maker.canonicalName}.instantiate($in)`
    : `new ${info.canonicalName}()`;
  const creation = `return ${instance};`;
  // The dead throw makes the first catch legal, whatever the creation declares.
  const guarded = `try {
      if (false) throw new SerializationException();
      ${creation}
    } catch (SerializationException | RuntimeException $failure) {
      throw $failure;
    } catch (java.lang.Exception $failure) {
      throw new SerializationException($failure);
    }`;
  const cases = (lines: readonly string[]): string =>
    ["switch ($frame.step) {", ...lines.map((line) => `  ${line}`), "}"].join("\n    ");
  const isChecked =
    maker !== null || info.constructors.some((one) => one.parameters.length === 0 && one.throws.length > 0);
  return `new Codec() {
  public java.lang.Object create(GraphReader $in, Frame $frame) throws SerializationException {
    ${isChecked ? guarded : creation}
  }

  public java.lang.Object write(GraphWriter $out, Frame $frame) throws SerializationException {
    ${cases(writes)}
    return END;
  }

  public boolean read(GraphReader $in, Frame $frame, java.lang.Object $received) throws SerializationException {
    ${cases(reads)}
    return false;
  }
}`;
}
