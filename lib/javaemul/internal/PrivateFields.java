package javaemul.internal;

import java.util.ArrayList;

/**
 * The private fields of GWT's JRE that libraries read through JSNI. The compiler takes {@code Type_field} for
 * {@code @Type::field}, and an overload with a second parameter for an assignment.
 */
final class PrivateFields {
  private PrivateFields() {}

  static native Object Class_jsConstructor(Class<?> type) /*-{
    return type.jsConstructor;
  }-*/;

  static Class<?> Object____clazz(Object instance) {
    return instance.getClass();
  }

  /** The {@code Error} that has its stack. */
  static native Object Throwable_backingJsObject(Throwable thrown) /*-{
    return thrown.@java.lang.Throwable::_origin;
  }-*/;

  static native void Throwable_backingJsObject(Throwable thrown, Object error) /*-{
    thrown.@java.lang.Throwable::_origin = error;
  }-*/;

  /** The list's own array, so that changes to it are changes to the list. */
  static native Object ArrayList_array(ArrayList<?> list) /*-{
    return list.@java.util.ArrayList::_items;
  }-*/;

  static native void ArrayList_array(ArrayList<?> list, Object array) /*-{
    list.@java.util.ArrayList::_items = array;
  }-*/;
}
