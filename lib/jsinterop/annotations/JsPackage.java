package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The namespace of the types of a package. */
@Target(ElementType.PACKAGE)
public @interface JsPackage {
  String GLOBAL = "<global>";

  String namespace();
}
