import { HashMap } from "../util/HashMap.ts";

/** A named part of a bean, with attributes. */
export class FeatureDescriptor {
  private name: string | null = null;
  private readonly attributes: HashMap<string, Object> = new HashMap<string, Object>();

  getName(): string | null {
    return this.name;
  }

  setName(name: string): void {
    this.name = name;
  }

  getValue(attribute: string): unknown {
    return this.attributes.get(attribute);
  }

  setValue(attribute: string, value: Object): void {
    this.attributes.put(attribute, value);
  }
}
