package p.binder;

import com.google.gwt.core.client.GWT;
import com.google.gwt.editor.client.*;
import com.google.gwt.editor.client.adapters.*;
import com.google.gwt.editor.ui.client.ValueBoxEditorDecorator;
import com.google.gwt.user.client.ui.*;
import java.util.ArrayList;
import java.util.List;

public class Editors {
  public static class Named<N> {
    private N name;

    public N getName() { return name; }
    public void setName(N name) { this.name = name; }
  }

  public static class Person extends Named<String> {
    private int age = 30;
    private boolean active;
    private Person boss;
    private final List<Person> friends = new ArrayList<>();

    Person(String name) { setName(name); }
    public int getAge() { return age; }
    public Person setAge(int age) { this.age = age; return this; }
    public boolean isActive() { return active; }
    public void setActive(boolean active) { this.active = active; }
    public Person getBoss() { return boss; }
    public void setBoss(Person boss) { this.boss = boss; }
    public List<Person> getFriends() { return friends; }
    public String getInitial() { return getName().substring(0, 1); }
  }

  abstract static class WithName implements Editor<Person> {
    final TextBox name = new TextBox();
  }

  static class NameEditor extends WithName {}

  static class Checked implements ValueAwareEditor<Person> {
    private EditorDelegate<Person> delegate;
    final CheckBox activeEditor = new CheckBox();

    @Override public void setDelegate(EditorDelegate<Person> delegate) { this.delegate = delegate; }
    @Override public void setValue(Person value) { Main.say("aware of " + value.getName()); }
    @Override public void flush() { delegate.recordError("checked", null, null); }
    @Override public void onPropertyChange(String... paths) {}
  }

  static class Form extends WithName {
    final ValueBoxEditorDecorator<Integer> age = new ValueBoxEditorDecorator<>();
    @Path("") final Checked checked = new Checked();
    @Path("boss.name") final TextBox bossName = new TextBox();
    @Path("boss.boss.name") final SimpleEditor<String> topName = SimpleEditor.of("unset");
    final OptionalFieldEditor<Person, NameEditor> boss = OptionalFieldEditor.of(new NameEditor());
    @Path("name") NameBox absent;
    @Path("boss.age") final SimpleEditor<Number> anyNumber = SimpleEditor.of();
    @Ignore final Label note = new Label();
    private final Label initial = new Label();
    final ListEditor<Person, NameEditor> friends = ListEditor.of(new EditorSource<NameEditor>() {
      @Override public NameEditor create(int index) { return new NameEditor(); }
    });

    Label initial() { return initial; }
  }

  static class NameBox extends SimpleEditor<String> {
    NameBox() { super(null); }
  }

  interface Driver extends SimpleBeanEditorDriver<Person, Form> {}

  void show() {
    Person ada = new Person("Ada");
    ada.setBoss(new Person("Bo"));
    ada.getFriends().add(new Person("Cy"));
    Form form = new Form();
    IntegerBox age = new IntegerBox();
    form.age.setValueBox(age);
    Driver driver = GWT.create(Driver.class);
    driver.initialize(form);
    driver.edit(ada);
    driver.accept(new EditorVisitor() {
      @Override
      public <T> boolean visit(EditorContext<T> context) {
        if (context.getEditor() == null) return true;
        Object value = context.getFromModel();
        Main.say("'" + context.getAbsolutePath() + "' " + context.getEditor().getClass().getSimpleName() + " edits "
            + context.getEditedType().getSimpleName() + ", settable " + context.canSetInModel() + ", delegate "
            + (context.getEditorDelegate() != null) + ", " + (value instanceof Person || value instanceof List ? "object" : value));
        return true;
      }
    });
    Main.say(form.initial().getText() + " " + form.bossName.getText() + " " + form.topName.getValue() + " " + driver.isDirty());
    form.name.setText("Ann");
    age.setText("41");
    form.checked.activeEditor.setValue(true);
    form.friends.getEditors().get(0).name.setText("Cyd");
    form.friends.getList().add(new Person("Di"));
    Main.say("dirty " + driver.isDirty() + ", same " + (driver.flush() == ada));
    Main.say(ada.getName() + " " + ada.getAge() + " " + ada.isActive() + " " + ada.getFriends().get(0).getName() + " " + ada.getFriends().size());
    age.setText("old");
    driver.flush();
    for (EditorError error : driver.getErrors()) {
      Main.say("error at '" + error.getAbsolutePath() + "': " + error.getMessage());
    }
  }
}
