package com.google.gwt.user.client.rpc;

/** Lets a class travel in remote calls, as {@link java.io.Serializable} does. */
public interface IsSerializable {}
