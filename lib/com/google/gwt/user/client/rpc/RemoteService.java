package com.google.gwt.user.client.rpc;

/** The interface of a service extends this one. {@code GWT.create} then gives its {@code Async} twin. */
public interface RemoteService {}
