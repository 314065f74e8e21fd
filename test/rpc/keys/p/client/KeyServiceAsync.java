package p.client;

import com.google.gwt.user.client.rpc.AsyncCallback;
import java.io.Serializable;
import java.util.Set;

public interface KeyServiceAsync {
  void echo(Part graph, AsyncCallback<Object> callback);

  void describe(Part graph, AsyncCallback<Object> callback);

  void count(Set<Serializable> keys, AsyncCallback<Object> callback);

  void book(AsyncCallback<Object> callback);
}
