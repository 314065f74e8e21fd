package com.google.gwt.user.server.rpc.impl;

import java.io.UnsupportedEncodingException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The folders of a web application in which a policy file may be. A proxy may have added to the module's URL or cut it,
 * so that is only a hint. A policy is named by a hash of its content, so it is the right one wherever it is found.
 */
public final class PolicyFolders {
  private static final int MAX_DEPTH = 16;

  private PolicyFolders() {}

  /** Each begins and ends with a slash. {@code topLevel} is what the root of the application holds, or null. */
  public static Set<String> of(String moduleBaseUrl, Collection<String> topLevel) {
    List<String> names = new ArrayList<>();
    for (String written : String.valueOf(moduleBaseUrl).split("/", 256)) {
      String name = decode(written.split(";", -1)[0]);
      if (name.matches("[^/\\\\\\p{Cntrl}]{1,255}") && !name.matches("\\.+")) {
        names.add(name);
      }
    }
    Set<String> folders = new LinkedHashSet<>();
    for (int depth = 1; depth <= Math.min(names.size(), MAX_DEPTH); depth++) {
      folders.add("/" + String.join("/", names.subList(names.size() - depth, names.size())) + "/");
    }
    folders.add("/");
    if (topLevel != null) {
      topLevel.stream().filter(path -> path.endsWith("/")).forEach(folders::add);
    }
    return folders;
  }

  private static String decode(String name) {
    try {
      return name.length() > 1024 ? "" : URLDecoder.decode(name.replace("+", "%2B"), "UTF-8");
    } catch (UnsupportedEncodingException | IllegalArgumentException malformed) {
      return name;
    }
  }
}
