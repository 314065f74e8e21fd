package javaemul.internal.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A hint to GWT's optimizer. gwtc's decides by itself. */
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
public @interface ForceInline {}
