package p.client;

import com.google.gwt.user.client.rpc.*;
import java.io.Serializable;
import java.util.*;

public interface KeyService extends RemoteService {
  Part echo(Part graph);

  String describe(Part graph);

  int count(Set<Serializable> keys);

  void book() throws Exception;

  class Full extends RuntimeException {}

  /** Its hash reads only its number, whatever it leads to. */
  class Task implements Serializable {
    int id;
    Task left;
    Task right;

    @Override
    public int hashCode() {
      return id >>> 16 ^ id & 0xffff;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Task && ((Task) other).id == id;
    }
  }

  /** It is sorted by its number. Its hash, which nothing asks for, would read all that it leads to. */
  class Rung extends Tree implements Comparable<Rung> {
    @Override
    public int compareTo(Rung other) {
      return Integer.compare(id, other.id);
    }
  }

  /** Its hash reads all that it leads to. */
  class Tree extends Task {
    Task getLeft() {
      return left;
    }

    @Override
    public int hashCode() {
      return Objects.hash(getLeft(), right);
    }
  }
}
