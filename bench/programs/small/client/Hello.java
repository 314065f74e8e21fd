package small.client;

import com.google.gwt.core.client.EntryPoint;

public class Hello implements EntryPoint {
  public void onModuleLoad() {
    Log.line("Hello, world!");
  }
}
