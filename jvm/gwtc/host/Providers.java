package gwtc.host;

import com.google.gwt.core.ext.TreeLogger;
import com.google.gwt.core.ext.linker.ConfigurationProperty;
import com.google.gwt.core.ext.linker.PropertyProviderGenerator;
import gwtc.boot.Channel;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Runs the generators that write a property's provider. */
final class Providers {
  private Providers() {}

  /** Gives the body of a JavaScript function. gwtc tells the property's fallback, and then its values. */
  static String write(TreeLogger log, Class<?> generator, String property) throws Exception {
    List<String> facts = Channel.ask("provided", property);
    SortedSet<ConfigurationProperty> settings = new TreeSet<>(Comparator.comparing(ConfigurationProperty::getName));
    for (String name : Channel.ask("configurations", "")) settings.add(new Setting(name));
    PropertyProviderGenerator instance = generator.asSubclass(PropertyProviderGenerator.class).getConstructor().newInstance();
    return instance.generate(log, new TreeSet<>(facts.subList(1, facts.size())), facts.get(0), settings);
  }

  private static final class Setting implements ConfigurationProperty {
    private final String name;

    Setting(String name) {
      this.name = name;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public List<String> getValues() {
      return ModuleProperties.valuesIn(Channel.ask("configuration", name));
    }

    @Override
    public boolean hasMultipleValues() {
      return Channel.ask("configuration", name).get(0).equals("multiple");
    }
  }
}
