import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Objects } from "../util/Objects.ts";
import { Permission } from "./Permission.ts";

/** A right with a dotted name, whose last part may be `*`. */
export abstract class BasicPermission extends Permission {
  constructor(name: string, actions: string | null = null) {
    super(name);
    if (Objects.requireNonNull$message(name, "name can't be null").isEmpty())
      throw new IllegalArgumentException("name can't be empty");
  }

  implies(other: Permission | null): boolean {
    if (other === null || other.getClass() !== this.getClass()) return false;
    const name = this.getName() === "exitVM" ? "exitVM.*" : this.getName();
    const wanted = other.getName() === "exitVM" ? "exitVM.*" : other.getName();
    if (name !== "*" && !name.endsWith(".*")) return name === wanted;
    return wanted.length() >= name.length() && wanted.startsWith(name.substring(0, name.length() - 1));
  }

  equals(other: unknown): boolean {
    return (
      other !== null && other!.getClass() === this.getClass() && (other as Permission).getName() === this.getName()
    );
  }

  hashCode(): int {
    return this.getName().hashCode();
  }

  getActions(): string {
    return "";
  }
}
