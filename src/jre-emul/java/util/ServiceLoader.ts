import { JsArray } from "../../gwtc/js/JsArray.ts";
import { findClass, findResources } from "../../gwtc/reflect/classpath.ts";
import type { Class } from "../lang/Class.ts";
import type { ClassLoader } from "../lang/ClassLoader.ts";
import type { Iterable } from "../lang/Iterable.ts";
import { Math } from "../lang/Math.ts";
import { ReflectiveOperationException } from "../lang/ReflectiveOperationException.ts";
import { ArrayList } from "./ArrayList.ts";
import type { Supplier } from "./function/Supplier.ts";
import { Iterator } from "./Iterator.ts";
import type { List } from "./List.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Objects } from "./Objects.ts";
import { Optional } from "./Optional.ts";
import { ServiceConfigurationError } from "./ServiceConfigurationError.ts";
import type { Stream } from "./stream/Stream.ts";

/**
 * The providers that the files in `META-INF/services` name.
 * @final
 */
export class ServiceLoader<S> {
  private readonly instances: JsArray<S> = JsArray.create();

  private constructor(private readonly service: Class<S>) {}

  static load<S>(service: Class<S>, _loader: ClassLoader | null = null): ServiceLoader<S> {
    return new ServiceLoader<S>(Objects.requireNonNull(service));
  }

  iterator(): Iterator<S> {
    const names = this.names();
    const loader = this;
    return new (class extends Iterator<S> {
      private index: int = 0;

      hasNext(): boolean {
        return this.index < names.size();
      }

      next(): S {
        if (!this.hasNext()) throw new NoSuchElementException();
        const index = this.index++;
        if (index >= loader.instances.length())
          loader.instances.push(loader.instantiate(loader.classNamed(names.get(index))));
        return loader.instances.get(Math.min(index, loader.instances.length() - 1));
      }
    })();
  }

  stream(): Stream<ServiceLoader.Provider<S>> {
    const providers = new ArrayList<ServiceLoader.Provider<S>>();
    const loader = this;
    for (const name of this.names())
      providers.add(
        new (class extends ServiceLoader.Provider<S> {
          type(): Class<Extends<S>> {
            return loader.classNamed(name);
          }

          get(): S {
            return loader.instantiate(this.type());
          }
        })(),
      );
    return providers.stream();
  }

  findFirst(): Optional<S> {
    const providers = this.iterator();
    return providers.hasNext() ? Optional.of(providers.next()) : Optional.empty<S>();
  }

  reload(): void {
    this.instances.truncate(0);
  }

  toString(): string {
    return `java.util.ServiceLoader[${this.service.getName()}]`;
  }

  private names(): List<string> {
    const names = new ArrayList<string>();
    for (const content of findResources(`META-INF/services/${this.service.getName()}`)) {
      const found = reads<
        JsArray<string>
      >`new TextDecoder().decode(Uint8Array.from(${content})).replace(/#.*/g, "").match(/\S+/g) ?? []`;
      for (let i = 0; i < found.length(); i++) if (!names.contains(found.get(i))) names.add(found.get(i));
    }
    return names;
  }

  private classNamed(name: string): Class<S> {
    const found = findClass(name, false);
    if (found === null) throw new ServiceConfigurationError(`${this.service.getName()}: Provider ${name} not found`);
    if (!this.service.isAssignableFrom(found))
      throw new ServiceConfigurationError(`${this.service.getName()}: ${name} not a subtype`);
    return found as Class<S>;
  }

  private instantiate(provider: Class<Extends<S>>): S {
    try {
      return provider.getConstructor().newInstance();
    } catch (e) {
      if (!(e instanceof ReflectiveOperationException)) throw e;
      const what =
        e.getCause() === null
          ? `${provider.getName()} Unable to get public no-arg constructor`
          : `Provider ${provider.getName()} could not be instantiated`;
      throw new ServiceConfigurationError(`${this.service.getName()}: ${what}`)._causedBy(
        e.getCause() === null ? e : e.getCause(),
      );
    }
  }
}
export interface ServiceLoader<S> extends Iterable<S> {}

export namespace ServiceLoader {
  /**
   * A provider that has no instance yet.
   * @interface
   */
  export abstract class Provider<S> {
    abstract type(): Class<Extends<S>>;
  }
  export interface Provider<S> extends Supplier<S> {}
}
