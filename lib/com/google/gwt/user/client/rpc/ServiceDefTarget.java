package com.google.gwt.user.client.rpc;

/** Every proxy of a service can be cast to this, to be told the service's URL. */
public interface ServiceDefTarget {
  void setServiceEntryPoint(String url);

  String getServiceEntryPoint();

  class NoServiceEntryPointSpecifiedException extends InvocationException {
    public NoServiceEntryPointSpecifiedException() {
      super("The service has no URL: call setServiceEntryPoint, or use @RemoteServiceRelativePath");
    }
  }
}
