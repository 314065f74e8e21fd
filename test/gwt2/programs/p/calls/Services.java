package p.calls;

import com.google.gwt.http.client.Request;
import com.google.gwt.http.client.RequestBuilder;
import com.google.gwt.user.client.rpc.*;
import java.util.*;
import p.calls.Model.*;

public class Services {
  public interface Store<T extends Shape> extends RemoteService {
    T shape(T shape);
  }

  public interface StoreAsync<T extends Shape> {
    RequestBuilder shape(T shape, AsyncCallback<T> callback);
  }

  @RemoteServiceRelativePath("echo")
  public interface Echo extends Store<Shape> {
    Scalars scalars(Scalars value);
    Containers containers(Containers value);
    <S extends Shape> Box<S> box(Box<S> value);
    Chain<Character> chain(Chain<Character> value);
    Frozen frozen(Frozen value);
    Stored stored(Stored value);
    long sum(byte first, long... others);
    String refuse(String why) throws Refusal;
    void drop(Shape shape);
  }

  public interface EchoAsync extends StoreAsync<Shape> {
    RequestBuilder scalars(Scalars value, AsyncCallback<Scalars> callback);
    RequestBuilder containers(Containers value, AsyncCallback<Containers> callback);
    <S extends Shape> RequestBuilder box(Box<S> value, AsyncCallback<Box<S>> callback);
    RequestBuilder chain(Chain<Character> value, AsyncCallback<Chain<Character>> callback);
    RequestBuilder frozen(Frozen value, AsyncCallback<Frozen> callback);
    RequestBuilder stored(Stored value, AsyncCallback<Stored> callback);
    RequestBuilder sum(byte first, long[] others, AsyncCallback<Long> callback);
    RequestBuilder refuse(String why, AsyncCallback<String> callback);
    Request drop(Shape shape, AsyncCallback<Void> callback);
  }

  @RemoteServiceRelativePath("guarded")
  public interface Guarded extends XsrfProtectedService {
    int twice(int number);
  }

  public interface GuardedAsync {
    void twice(int number, AsyncCallback<Integer> callback);
  }
}
