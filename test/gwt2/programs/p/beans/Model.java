package p.beans;

import com.google.web.bindery.autobean.shared.*;
import com.google.web.bindery.autobean.shared.AutoBean.PropertyName;
import com.google.web.bindery.autobean.shared.AutoBeanFactory.Category;
import com.google.web.bindery.autobean.shared.AutoBeanFactory.NoWrap;
import com.google.web.bindery.autobean.shared.impl.EnumMap.ExtraEnums;
import java.math.BigDecimal;
import java.util.*;

public class Model {
  public enum Role { @PropertyName("boss") CHIEF, CLERK }

  public enum Spare { CLERK, OTHER }

  public interface Keyed<K> {
    K getKey();
    void setKey(K key);
  }

  public interface Person extends Keyed<Long> {
    @PropertyName("full name") String getName();
    @PropertyName("full name") Person setName(String name);
    int getAge();
    void setAge(int age);
    char getGrade();
    boolean isActive();
    void setActive(boolean active);
    Boolean hasCar();
    String getURL();
    void setURL(String url);
    Role getRole();
    void setRole(Role role);
    Date getBorn();
    BigDecimal getPay();
    Address getHome();
    void setHome(Address home);
    List<Person> getFriends();
    void setFriends(List<Person> friends);
    Set<Role> getRoles();
    Map<String, List<Integer>> getScores();
    Map<Address, Role> getPosts();
    Splittable getExtra();
    String greet(String word, int times);
    default String getInitial() { return getName().substring(0, 1); }
  }

  interface Address {
    String getCity();
    void setCity(String city);
  }

  public interface Handle {}

  public interface Counter {
    int getCount();
    void setCount(int count);
    String getLabel();
    void setLabel(String label);
    Handle getHandle();
    Address getPlace();
    void add(int step) throws Exception;
  }

  public static class Methods {
    public static String greet(AutoBean<Counter> other, String word, int times) { return "wrong"; }
    public static String greet(AutoBean<? extends Keyed<?>> bean, CharSequence word, int times) {
      return word + " " + bean.as().getKey() + " x" + times;
    }
    public static String toString(AutoBean<Person> bean) { return "person " + bean.as().getName(); }
  }

  public static class Watch {
    public static <T> T __intercept(AutoBean<?> bean, T result) {
      Main.say("intercepted " + result + " of " + bean.getType().getSimpleName());
      return result;
    }
  }

  @Category(Methods.class)
  @NoWrap(Handle.class)
  @ExtraEnums(Spare.class)
  interface Factory extends AutoBeanFactory {
    AutoBean<Person> person();
    AutoBean<Counter> counter(Counter counter);
  }

  @Category(Watch.class)
  interface Watched extends AutoBeanFactory {
    AutoBean<Address> address();
  }
}
