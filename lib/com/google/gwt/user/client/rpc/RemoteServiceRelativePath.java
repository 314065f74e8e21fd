package com.google.gwt.user.client.rpc;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Where a service answers, from the module's base URL. */
@Target(ElementType.TYPE)
public @interface RemoteServiceRelativePath {
  String value();
}
