package p.client;

import java.util.*;

/** Its serializer copies a map that is part of a cycle. */
public class Copy {
  Map<String, Part> parts;

  Copy(Map<String, Part> parts) {
    this.parts = new HashMap<>(parts);
  }
}
