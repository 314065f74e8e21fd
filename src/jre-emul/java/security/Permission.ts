import { Serializable } from "../io/Serializable.ts";
import { SecurityException } from "../lang/SecurityException.ts";
import { Guard } from "./Guard.ts";

/** A named right. As in the JDK since 24, none can be checked. */
export abstract class Permission {
  constructor(private readonly name: string) {}

  abstract implies(other: Permission): boolean;
  abstract equals(other: unknown): boolean;
  abstract hashCode(): int;
  abstract getActions(): string | null;

  /** @final */
  getName(): string {
    return this.name;
  }

  checkGuard(guarded: unknown): void {
    throw new SecurityException("checking permissions is not supported");
  }

  toString(): string {
    const actions = this.getActions();
    const rest = actions === null || actions.isEmpty() ? "" : ` "${actions}"`;
    return `("${this.getClass().getName()}" "${this.name}"${rest})`;
  }
}
export interface Permission extends Guard, Serializable {}
