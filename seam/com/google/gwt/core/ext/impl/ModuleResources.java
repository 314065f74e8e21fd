package com.google.gwt.core.ext.impl;

import com.google.gwt.dev.resource.Resource;
import com.google.gwt.dev.resource.ResourceOracle;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The files that a module offers to generators. */
final class ModuleResources implements ResourceOracle {
  static final ModuleResources INSTANCE = new ModuleResources();

  private static final class File extends Resource {
    private final Node node;

    File(Node node) {
      this.node = node;
    }

    @Override
    public String getPath() {
      return node.text("path");
    }

    @Override
    public String getLocation() {
      return node.text("displayPath");
    }

    @Override
    public InputStream openContents() {
      return ClassLoader.getSystemResourceAsStream(node.text("classpathPath"));
    }
  }

  private final Map<String, File> files = new LinkedHashMap<>();

  private ModuleResources() {
    for (Node node : Node.bridge().call("listResources").children("result")) {
      files.put(node.text("path"), new File(node));
    }
  }

  @Override
  public Set<String> getPathNames() {
    return Collections.unmodifiableSet(files.keySet());
  }

  @Override
  public Set<Resource> getResources() {
    return new LinkedHashSet<>(files.values());
  }

  @Override
  public Resource getResource(String path) {
    return files.get(path);
  }

  @Override
  public InputStream getResourceAsStream(String path) {
    return files.containsKey(path) ? files.get(path).openContents() : null;
  }
}
