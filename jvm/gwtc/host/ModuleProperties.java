package gwtc.host;

import com.google.gwt.core.ext.BadPropertyValueException;
import com.google.gwt.core.ext.ConfigurationProperty;
import com.google.gwt.core.ext.DefaultConfigurationProperty;
import com.google.gwt.core.ext.DefaultSelectionProperty;
import com.google.gwt.core.ext.PropertyOracle;
import com.google.gwt.core.ext.SelectionProperty;
import com.google.gwt.core.ext.TreeLogger;
import gwtc.boot.Channel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Asks gwtc for each property, which is how it learns what makes permutations differ. */
final class ModuleProperties implements PropertyOracle {
  /** The answer is "single" or "multiple", and then the values. */
  @Override
  public ConfigurationProperty getConfigurationProperty(String name) throws BadPropertyValueException {
    return new DefaultConfigurationProperty(name, valuesIn(ask("configuration", name)));
  }

  static List<String> valuesIn(List<String> answer) {
    List<String> values = new ArrayList<>(answer.subList(1, answer.size()));
    // Generators take the first value of a single-valued property without looking whether it is set.
    if (values.isEmpty() && answer.get(0).equals("single")) values.add(null);
    return values;
  }

  /** The answer is the value, the fallback, and then each defined value with those that it falls back on. */
  @Override
  public SelectionProperty getSelectionProperty(TreeLogger logger, String name) throws BadPropertyValueException {
    List<String> answer = ask("property", name);
    Map<String, List<Set<String>>> fallbacks = new HashMap<>();
    TreeSet<String> defined = new TreeSet<>();
    for (String chain : answer.subList(2, answer.size())) {
      String[] values = chain.split(",");
      defined.add(values[0]);
      for (int i = 1; i < values.length; i++)
        fallbacks.computeIfAbsent(values[0], value -> new ArrayList<>()).add(Set.of(values[i]));
    }
    return new DefaultSelectionProperty(answer.get(0), answer.get(1), name, defined, fallbacks);
  }

  private static List<String> ask(String topic, String name) throws BadPropertyValueException {
    List<String> answer = Channel.ask(topic, name);
    if (answer.isEmpty()) throw new BadPropertyValueException(name);
    return answer;
  }
}
