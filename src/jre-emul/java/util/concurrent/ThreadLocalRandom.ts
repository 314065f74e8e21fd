import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Random } from "../Random.ts";

/**
 * The one thread's source of random numbers.
 * @final
 */
export class ThreadLocalRandom extends Random {
  private isSeeded: boolean = false;

  private constructor() {
    super();
    this.isSeeded = true;
  }

  static current(): ThreadLocalRandom {
    if (instance === null) instance = new ThreadLocalRandom();
    return instance;
  }

  setSeed(seed: long): void {
    if (this.isSeeded) throw new UnsupportedOperationException();
    super.setSeed(seed);
  }
}

let instance: ThreadLocalRandom | null = null;
