import type { PropertyDescriptor } from "./PropertyDescriptor.ts";

/**
 * What a class shows as a bean.
 * @interface
 */
export abstract class BeanInfo {
  abstract getPropertyDescriptors(): PropertyDescriptor[];
}
