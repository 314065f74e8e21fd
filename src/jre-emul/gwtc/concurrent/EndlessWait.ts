import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";

/** The program waits for what only another thread could do. No future or pool takes it for the failure of a task. */
export class EndlessWait extends IllegalStateException {
  constructor() {
    super("The only thread would wait for ever");
  }
}
