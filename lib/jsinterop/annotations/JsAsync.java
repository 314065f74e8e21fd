package jsinterop.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** For J2CL. As in GWT, the method stays an ordinary one. */
@Target(ElementType.METHOD)
public @interface JsAsync {}
