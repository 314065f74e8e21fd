import { Enumeration } from "./Enumeration.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { ResourceBundle } from "./ResourceBundle.ts";
import { Set } from "./Set.ts";

/** A bundle whose subclass lists its pairs. */
export abstract class ListResourceBundle extends ResourceBundle {
  private values: Map<string, Object> | null = null;

  protected abstract getContents(): unknown[][];

  private pairs(): Map<string, Object> {
    if (this.values === null) {
      const values = new HashMap<string, Object>();
      for (const pair of this.getContents())
        values.put(Objects.requireNonNull(cast<string>(pair[0])), Objects.requireNonNull(pair[1] as Object));
      this.values = values;
    }
    return this.values;
  }

  /** @final */
  handleGetObject(key: string): unknown {
    return this.pairs().get(Objects.requireNonNull(key));
  }

  getKeys(): Enumeration<string> {
    return this._keys();
  }

  protected handleKeySet(): Set<string> {
    return this.pairs().keySet();
  }
}
