package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.function.IntFunction;

/** For arrays of objects, other than strings. */
public final class ArrayCodec extends Codec {
  private final IntFunction<Object[]> maker;

  public ArrayCodec(IntFunction<Object[]> maker) {
    this.maker = maker;
  }

  @Override
  public Object create(GraphReader in, Frame frame) throws SerializationException {
    return maker.apply(in.readLength());
  }

  @Override
  public Object write(GraphWriter out, Frame frame) {
    Object[] items = (Object[]) frame.value;
    if (frame.step == 0) {
      out.writeInt(items.length);
    }
    return frame.step < items.length ? items[frame.step] : END;
  }

  @Override
  public boolean read(GraphReader in, Frame frame, Object received) {
    Object[] items = (Object[]) frame.value;
    if (frame.step > 0) {
      items[frame.step - 1] = received;
    }
    return frame.step < items.length;
  }
}
