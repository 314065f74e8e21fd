package p.client;

import com.google.gwt.user.client.rpc.*;

/** The part of the service that is generic, and inherited. */
public interface Store<T> {
  T keep(T item);

  Shelf<T> shelve(T item);

  Object label();

  interface Async<T> {
    void keep(T item, AsyncCallback<T> callback);

    void shelve(T item, AsyncCallback<Shelf<T>> callback);
  }

  class Row<T> implements IsSerializable {
    public T[] items;
  }

  class Shelf<T> implements IsSerializable {
    public Row<T> row = new Row<>();
    public Sizes sizes = new Sizes();
  }

  class Sizes extends Row<Short> {}
}
