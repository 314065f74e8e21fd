package p.beans;

import com.google.gwt.core.client.*;
import com.google.web.bindery.autobean.shared.*;
import com.google.web.bindery.autobean.shared.impl.EnumMap;
import java.util.*;
import p.beans.Model.*;

/** Leaves a line for each thing that beans, and a RequestFactory's editor driver, do. */
public class Main implements EntryPoint {
  private final Factory factory = GWT.create(Factory.class);

  @Override
  public void onModuleLoad() {
    made();
    decoded();
    wrapped();
    Address watched = GWT.<Watched>create(Watched.class).address().as();
    watched.setCity("Oslo");
    say(watched.getCity());
    EnumMap tokens = (EnumMap) factory;
    say(tokens.getToken(Role.CHIEF) + " " + tokens.getEnum(Spare.class, "CLERK").getDeclaringClass().getSimpleName());
    new Drivers().show();
  }

  private void made() {
    AutoBean<Person> bean = factory.person();
    Person ada = bean.as();
    say(ada.getAge() + " " + (int) ada.getGrade() + " " + ada.isActive() + " " + ada.hasCar() + " " + ada.getExtra());
    ada.setName("Ada").setAge(36);
    ada.setKey(1L << 60);
    ada.setActive(true);
    ada.setURL("</a>");
    ada.setRole(Role.CHIEF);
    ada.setHome(factory.create(Address.class).as());
    ada.getHome().setCity("Rome");
    ada.setFriends(new ArrayList<>(Arrays.asList(factory.person().as().setName("Bo"), null)));
    say(AutoBeanCodex.encode(bean).getPayload());
    say(ada + " " + ada.getInitial() + " " + ada.greet("hi", 2) + " " + ada.equals(ada) + " " + ada.getFriends());
    ada.getFriends().removeIf(Objects::isNull);
    say(ada.getFriends().size() + " " + AutoBeanUtils.diff(factory.person(), bean).keySet());
    bean.setFrozen(true);
    try {
      ada.setAge(1);
    } catch (IllegalStateException frozen) {
      say("frozen at " + ada.getAge());
    }
    say(factory.create(Counter.class) + " " + factory.create(Handle.class) + " " + factory.create(Runnable.class));
  }

  private void decoded() {
    String json = "{'full name':'Cy','key':'-5','grade':'B','car':false,'born':'86400000','pay':'1.50','roles':['boss'],"
        + "'scores':{'go':[1,2]},'posts':[[{'city':'Bern'}],['CLERK']],'extra':{'a':[true]},'friends':[{'age':3}]}";
    AutoBean<Person> bean = AutoBeanCodex.decode(factory, Person.class, json.replace('\'', '"'));
    Person cy = bean.as();
    say(Arrays.asList(cy.getKey(), cy.getGrade(), cy.hasCar(), cy.getBorn().getTime(), cy.getPay(), cy.getRoles().iterator().next(),
        cy.getScores().get("go").get(1), cy.getPosts().keySet().iterator().next().getCity(), cy.getExtra().getPayload()).toString());
    say(AutoBeanCodex.encode(bean).getPayload());
    bean.accept(new AutoBeanVisitor() {
      @Override public boolean visitValueProperty(String name, Object value, PropertyContext context) {
        return show("value", name, context);
      }
      @Override public boolean visitReferenceProperty(String name, AutoBean<?> value, PropertyContext context) {
        return show(value == null ? "no bean" : value.getType().getSimpleName(), name, context);
      }
    });
  }

  private static boolean show(String kind, String name, AutoBeanVisitor.PropertyContext context) {
    StringBuilder types = new StringBuilder();
    context.accept(new AutoBeanVisitor.ParameterizationVisitor() {
      @Override public boolean visitType(Class<?> type) { types.append("(" + type.getSimpleName()); return true; }
      @Override public void endVisitType(Class<?> type) { types.append(")"); }
    });
    say(kind + " " + name + " " + types + " " + context.canSet());
    return false;
  }

  private void wrapped() {
    Handle handle = new Handle() {};
    Address place = new Address() {
      @Override public String getCity() { return "Pisa"; }
      @Override public void setCity(String city) {}
    };
    Counter own = new Counter() {
      int count;
      String label;

      @Override public int getCount() { return count; }
      @Override public void setCount(int count) { this.count = count; }
      @Override public String getLabel() { return label; }
      @Override public void setLabel(String label) { this.label = label; }
      @Override public Handle getHandle() { return handle; }
      @Override public Address getPlace() { return place; }
      @Override public void add(int step) throws Exception { throw new Exception("no " + step); }
    };
    AutoBean<Counter> bean = factory.counter(own);
    Counter shim = bean.as();
    shim.setCount(2);
    bean.accept(new AutoBeanVisitor() {
      @Override public boolean visitValueProperty(String name, Object value, PropertyContext context) {
        if (name.equals("label")) context.set("visited");
        return false;
      }
    });
    say(own.getCount() + " " + own.getLabel() + " " + bean.isWrapper() + " " + (factory.counter(own) == bean));
    say((shim.getHandle() == handle) + " " + (shim.getPlace() == place) + " " + (shim.getPlace() == shim.getPlace()));
    say(AutoBeanCodex.encode(bean).getPayload());
    try {
      shim.add(3);
    } catch (Exception thrown) {
      say(thrown.getMessage() + " " + (bean.unwrap() == own));
    }
  }

  static native void say(String line) /*-{
    ($wnd.lines = $wnd.lines || []).push(line);
  }-*/;
}
