package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** For J2CL. As in GWT, the enum stays an ordinary one. */
@Target(ElementType.TYPE)
public @interface JsEnum {
  String name() default "<auto>";

  String namespace() default "<auto>";

  boolean isNative() default false;

  boolean hasCustomValue() default false;
}
