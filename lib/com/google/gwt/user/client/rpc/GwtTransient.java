package com.google.gwt.user.client.rpc;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Keeps a field out of remote calls only. Any annotation with this simple name does the same. */
@Retention(RetentionPolicy.RUNTIME)
public @interface GwtTransient {}
