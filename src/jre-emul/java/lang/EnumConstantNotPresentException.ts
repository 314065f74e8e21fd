import { TimeUnit } from "../util/concurrent/TimeUnit.ts";
import { Class } from "./Class.ts";
import { Enum } from "./Enum.ts";
import { RuntimeException } from "./RuntimeException.ts";

/** An enum lacks a constant. */
export class EnumConstantNotPresentException extends RuntimeException {
  constructor(
    private readonly type: Class<Extends<Raw<Enum<Any<TimeUnit>>>>>,
    private readonly name: string,
  ) {
    super(`${type.getName()}.${name}`);
  }

  enumType(): Class<Extends<Raw<Enum<Any<TimeUnit>>>>> {
    return this.type;
  }

  constantName(): string {
    return this.name;
  }
}
