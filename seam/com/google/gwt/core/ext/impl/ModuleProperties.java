package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.BadPropertyValueException;
import com.google.gwt.core.ext.ConfigurationProperty;
import com.google.gwt.core.ext.PropertyOracle;
import com.google.gwt.core.ext.SelectionProperty;
import com.google.gwt.core.ext.TreeLogger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The module's properties, with the values of the permutation at hand. */
final class ModuleProperties implements PropertyOracle {
  private record Setting(String getName, List<String> getValues) implements ConfigurationProperty {}

  private record Selection(String getName, Node node) implements SelectionProperty {
    @Override
    public String getCurrentValue() {
      return Context.compiler().call("property", getName).text("result");
    }

    @Override
    public SortedSet<String> getPossibleValues() {
      return new TreeSet<>(node.texts("values"));
    }

    @Override
    public String getFallbackValue() {
      return Objects.requireNonNullElse(node.text("fallback"), "");
    }

    @Override
    public List<? extends Set<String>> getFallbackValues(String value) {
      Set<String> chain = new LinkedHashSet<>();
      String next = value;
      do {
        next = node.child("fallbackValues").call("get", next).text("result");
      } while (next != null && chain.add(next));
      return chain.stream().map(Set::of).toList();
    }
  }

  private static Node find(String table, String name) throws BadPropertyValueException {
    Node found = Node.bridge().child("module").child(table).ask("get", name);
    if (found == null) {
      throw new BadPropertyValueException(name);
    }
    return found;
  }

  @Override
  public SelectionProperty getSelectionProperty(TreeLogger logger, String name) throws BadPropertyValueException {
    return new Selection(name, find("properties", name));
  }

  @Override
  public ConfigurationProperty getConfigurationProperty(String name) throws BadPropertyValueException {
    Node setting = find("configuration", name);
    List<String> values = setting.texts("values");
    if (values.isEmpty() && !setting.flag("isMultiValued")) {
      values.add(null);
    }
    return new Setting(name, Collections.unmodifiableList(values));
  }
}
