import { Class } from "./Class.ts";

/**
 * The type argument that stands for no value.
 * @final
 */
export class Void {
  static readonly TYPE: Class<Void> = classOf<void>() as Class<unknown> as Class<Void>;

  private constructor() {}
}
