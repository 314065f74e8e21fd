package p.beans;

import com.google.gwt.core.client.GWT;
import com.google.gwt.editor.client.*;
import com.google.gwt.editor.client.adapters.*;
import com.google.web.bindery.requestfactory.gwt.client.*;
import com.google.web.bindery.requestfactory.shared.*;
import java.util.*;

public class Drivers {
  public static class Team implements BaseProxy {
    private String name;
    private Team rival;

    Team(String name, Team rival) { this.name = name; this.rival = rival; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public Team getRival() { return rival; }
    public void setRival(Team rival) { this.rival = rival; }
    public Team getParent() { return rival; }
    public List<Team> getJuniors() { return new ArrayList<>(); }
  }

  static class NameEditor implements Editor<Team> {
    final SimpleEditor<String> name = SimpleEditor.of();
  }

  static class Checked extends SimpleEditor<String> implements HasEditorErrors<String> {
    Checked() { super(null); }
    @Override public void showErrors(List<EditorError> errors) { Main.say(errors.size() + " errors"); }
  }

  static class Form implements HasRequestContext<Team> {
    final Checked name = new Checked();
    @Path("name") SimpleEditor<String> absent;
    @Path("rival") SimpleEditor<Team> absentRival;
    final SimpleEditor<Team> parent = SimpleEditor.of();
    final NameEditor rival = new NameEditor();
    final ListEditor<Team, NameEditor> juniors = ListEditor.of(new EditorSource<NameEditor>() {
      @Override public NameEditor create(int index) { return new NameEditor(); }
    });

    @Override public void setRequestContext(RequestContext context) { Main.say("context " + (context != null)); }
  }

  static class Recorder implements RequestContext {
    @Override public <T extends BaseProxy> T edit(T proxy) { Main.say("edit " + ((Team) proxy).name); return proxy; }
    @Override public <T extends RequestContext> T append(T other) { return other; }
    @Override public <T extends BaseProxy> T create(Class<T> type) { return null; }
    @Override public <P extends EntityProxy> Request<P> find(EntityProxyId<P> id) { return null; }
    @Override public void fire() {}
    @Override public void fire(Receiver<Void> receiver) {}
    @Override public RequestFactory getRequestFactory() { return null; }
    @Override public boolean isChanged() { return false; }
  }

  interface Driver extends RequestFactoryEditorDriver<Team, Form> {}

  void show() {
    Team team = new Team("Reds", new Team("Blues", null));
    Form form = new Form();
    Driver driver = GWT.create(Driver.class);
    driver.initialize(form);
    Main.say(Arrays.toString(driver.getPaths()));
    driver.display(team);
    RequestContext context = new Recorder();
    driver.edit(team, context);
    driver.accept(new EditorVisitor() {
      @Override public <T> boolean visit(EditorContext<T> each) {
        Main.say("'" + each.getAbsolutePath() + "' editor " + (each.getEditor() != null) + ", delegate " + (each.getEditorDelegate() != null));
        return true;
      }
    });
    form.rival.name.setValue("Greens");
    Main.say(driver.isDirty() + " " + (driver.flush() == context) + " " + team.getRival().getName());
  }
}
