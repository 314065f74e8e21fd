package gwtc.host;

import com.google.gwt.dev.resource.Resource;
import com.google.gwt.dev.resource.ResourceOracle;
import gwtc.boot.Channel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The module's resources, or its public files. Each is asked of gwtc when a generator first wants it. */
final class ProjectFiles implements ResourceOracle {
  private final Map<String, Resource> known = new HashMap<>();
  /** "resource" or "public file". */
  private final String topic;

  ProjectFiles(String topic) {
    this.topic = topic;
  }

  @Override
  public void clear() {}

  @Override
  public Set<String> getPathNames() {
    return new LinkedHashSet<>(Channel.ask(topic + "s", ""));
  }

  @Override
  public synchronized Resource getResource(String path) {
    if (!known.containsKey(path)) {
      List<String> fields = Channel.ask(topic, path);
      known.put(path, fields.isEmpty() ? null : new ProjectFile(fields));
    }
    return known.get(path);
  }

  @Override
  public InputStream getResourceAsStream(String path) {
    Resource resource = getResource(path);
    try {
      return resource == null ? null : resource.openContents();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Set<Resource> getResources() {
    return new LinkedHashSet<>(getResourceMap().values());
  }

  /** Only older versions of the interface have it. */
  public Map<String, Resource> getResourceMap() {
    Map<String, Resource> all = new LinkedHashMap<>();
    for (String path : getPathNames()) all.put(path, getResource(path));
    return all;
  }
}
