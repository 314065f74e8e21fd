package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.http.client.Request;
import com.google.gwt.http.client.RequestBuilder;
import com.google.gwt.http.client.RequestCallback;
import com.google.gwt.http.client.RequestException;
import com.google.gwt.http.client.Response;
import com.google.gwt.user.client.rpc.AsyncCallback;
import com.google.gwt.user.client.rpc.IncompatibleRemoteServiceException;
import com.google.gwt.user.client.rpc.InvocationException;
import com.google.gwt.user.client.rpc.SerializationException;
import com.google.gwt.user.client.rpc.ServiceDefTarget;
import com.google.gwt.user.client.rpc.StatusCodeException;

/** The base of generated proxies. */
public abstract class RemoteServiceProxy implements ServiceDefTarget {
  private final CodecTable table;
  private final String policy;
  private final String service;
  private String url;

  protected RemoteServiceProxy(CodecTable table, String policy, String service, String relativePath) {
    this.table = table;
    this.policy = policy;
    this.service = service;
    url = relativePath == null ? null : GWT.getModuleBaseURL() + relativePath;
  }

  @Override
  public String getServiceEntryPoint() {
    return url;
  }

  @Override
  public void setServiceEntryPoint(String url) {
    this.url = url;
  }

  /** The arguments are written to what this gives. */
  protected final ClientWriter $begin(String method, String... parameterTypes) {
    if (url == null) {
      throw new NoServiceEntryPointSpecifiedException();
    }
    ClientWriter out = new ClientWriter(table);
    for (String text : new String[] {GWT.getModuleBaseURL(), policy, service, method}) {
      out.writeString(text);
    }
    out.writeInt(parameterTypes.length);
    for (String type : parameterTypes) {
      out.writeString(type);
    }
    return out;
  }

  /** Null when nothing could be sent; the callback has then been told. */
  protected final Request $send(ClientWriter out, ValueCodec.Source<?> result, AsyncCallback<Object> callback) {
    RequestBuilder builder = new RequestBuilder(RequestBuilder.POST, url);
    builder.setHeader("Content-Type", "text/x-gwt-rpc; charset=utf-8");
    // A server asks only that this header is there, as a page of another site cannot send it.
    builder.setHeader("X-GWT-Permutation", GWT.getPermutationStrongName());
    if (!GWT.getModuleBaseURL().isEmpty()) {
      builder.setHeader("X-GWT-Module-Base", GWT.getModuleBaseURL());
    }
    try {
      return builder.sendRequest(out.finish(), new RequestCallback() {
        @Override
        public void onResponseReceived(Request request, Response response) {
          deliver(response.getStatusCode(), response.getText(), result, callback);
        }

        @Override
        public void onError(Request request, Throwable failure) {
          callback.onFailure(new InvocationException("The call to " + service + " has failed", failure));
        }
      });
    } catch (RequestException failure) {
      callback.onFailure(new InvocationException("The call to " + service + " cannot be sent", failure));
      return null;
    }
  }

  private void deliver(int status, String text, ValueCodec.Source<?> result, AsyncCallback<Object> callback) {
    Object value = null;
    Throwable failure = null;
    if (status != 200) {
      failure = new StatusCodeException(status, text);
    } else if (!text.startsWith("//OK") && !text.startsWith("//EX")) {
      failure = new InvocationException(text);
    } else {
      try {
        ClientReader in = new ClientReader(table, text);
        if (text.startsWith("//OK")) {
          value = result.read(in);
        } else {
          failure = (Throwable) in.readObject();
        }
      } catch (SerializationException | RuntimeException unreadable) {
        failure = new IncompatibleRemoteServiceException(unreadable.getMessage(), unreadable);
      }
    }
    if (failure == null) {
      callback.onSuccess(value);
    } else {
      callback.onFailure(failure);
    }
  }
}
