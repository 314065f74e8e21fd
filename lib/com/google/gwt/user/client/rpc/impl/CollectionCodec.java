package com.google.gwt.user.client.rpc.impl;

import com.google.gwt.user.client.rpc.SerializationException;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;

/** A size and the items, after whatever the constructor needs. */
@SuppressWarnings("unchecked")
public class CollectionCodec extends ValueCodec<Collection<Object>> {
  CollectionCodec(Source<Collection<Object>> maker) {
    this(maker, (out, items) -> {});
  }

  CollectionCodec(Source<Collection<Object>> maker, Sink<Collection<Object>> head) {
    super(maker, head);
  }

  @Override
  public Object write(GraphWriter out, Frame frame) throws SerializationException {
    if (frame.step == 0) {
      super.write(out, frame);
      Collection<?> items = (Collection<?>) frame.value;
      out.writeInt(items.size());
      frame.state = items.iterator();
    }
    Iterator<?> rest = (Iterator<?>) frame.state;
    return rest.hasNext() ? rest.next() : END;
  }

  @Override
  public boolean read(GraphReader in, Frame frame, Object received) throws SerializationException {
    if (frame.step == 0) {
      frame.count = in.readLength();
    } else if (frame.value instanceof Set) {
      in.store(frame, received, null);
    } else {
      ((Collection<Object>) frame.value).add(received);
    }
    return frame.step < frame.count;
  }
}
