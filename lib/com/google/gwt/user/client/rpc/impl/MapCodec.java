package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A size, then each key and its value, after whatever the constructor needs. */
public final class MapCodec extends ValueCodec<Map<Object, Object>> {
  MapCodec(Source<Map<Object, Object>> maker) {
    this(maker, (out, map) -> {});
  }

  MapCodec(Source<Map<Object, Object>> maker, Sink<Map<Object, Object>> head) {
    super(maker, head);
  }

  @Override
  public Object write(GraphWriter out, Frame frame) throws SerializationException {
    if (frame.step == 0) {
      super.write(out, frame);
      List<Object> flat = new ArrayList<>();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) frame.value).entrySet()) {
        flat.add(entry.getKey());
        flat.add(entry.getValue());
      }
      out.writeInt(flat.size() / 2);
      frame.state = flat;
    }
    List<?> flat = (List<?>) frame.state;
    return frame.step < flat.size() ? flat.get(frame.step) : END;
  }

  @Override
  public boolean read(GraphReader in, Frame frame, Object received) throws SerializationException {
    if (frame.step == 0) {
      frame.count = in.readLength();
    } else if (frame.step % 2 == 1) {
      frame.state = received;
    } else {
      in.store(frame, frame.state, received);
    }
    return frame.step < 2 * frame.count;
  }
}
