import { AutoCloseable } from "../../java/lang/AutoCloseable.ts";
import { Enum } from "../../java/lang/Enum.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { MatchException } from "../../java/lang/MatchException.ts";
import { NullPointerException } from "../../java/lang/NullPointerException.ts";
import { Throwable } from "../../java/lang/Throwable.ts";

/** What the language's own constructs call once they are lowered. `lower/runtime-members.ts` names these methods. */
export class Language {
  static enumValueOf<E extends Enum<E>>(constants: E[], className: string, name: string | null): E {
    if (name === null) throw new NullPointerException("Name is null");
    for (const constant of constants) if (constant.name() === name) return constant;
    throw new IllegalArgumentException(`No enum constant ${className}.${name}`);
  }

  /** The end of a `try` with a resource. `pending` is what its body has thrown. */
  static closeResource(resource: AutoCloseable | null, pending: Throwable | null): void {
    if (resource === null) return;
    if (pending === null) {
      resource.close();
      return;
    }
    try {
      resource.close();
    } catch (failure) {
      pending.addSuppressed(failure as Throwable);
    }
  }

  static matchFailure(cause: Throwable | null): Throwable {
    return new MatchException(cause === null ? null! : cause.toString(), cause!);
  }
}
