package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;

/** For a class whose instances are whole once they are made. */
public class ValueCodec<T> extends Codec {
  public interface Source<T> {
    T read(GraphReader in) throws SerializationException;
  }

  public interface Sink<T> {
    void write(GraphWriter out, T value) throws SerializationException;
  }

  private final Source<T> source;
  private final Sink<T> sink;

  public ValueCodec(Source<T> source, Sink<T> sink) {
    this.source = source;
    this.sink = sink;
  }

  public static Codec ofEnum(Enum<?>[] constants) {
    return new ValueCodec<Enum<?>>(in -> constants[in.readInt()], (out, value) -> out.writeInt(value.ordinal()));
  }

  @Override
  public Object create(GraphReader in, Frame frame) throws SerializationException {
    return source.read(in);
  }

  @Override
  @SuppressWarnings("unchecked")
  public Object write(GraphWriter out, Frame frame) throws SerializationException {
    sink.write(out, (T) frame.value);
    return END;
  }
}
