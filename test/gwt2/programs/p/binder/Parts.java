package p.binder;

import com.google.gwt.dom.client.Style.Unit;
import com.google.gwt.i18n.client.DateTimeFormat;
import com.google.gwt.i18n.client.NumberFormat;
import com.google.gwt.i18n.client.TimeZone;
import com.google.gwt.safehtml.shared.SafeHtml;
import com.google.gwt.safehtml.shared.SafeHtmlUtils;
import com.google.gwt.safehtml.shared.SafeUri;
import com.google.gwt.safehtml.shared.UriUtils;
import com.google.gwt.uibinder.client.UiChild;
import com.google.gwt.uibinder.client.UiConstructor;
import com.google.gwt.user.client.ui.*;
import java.util.Date;

/** Classes of an application, for the templates to use. */
public class Parts {
  public static final int GAP = 7;
  public static final Number AMOUNT = 12;
  public static final Date DAY = new Date(86_400_000L * 365);
  public static final TimeZone ZONE = TimeZone.createTimeZone(-60);
  public static final DateTimeFormat YEAR = DateTimeFormat.getFormat("yyyy HH");
  public static final NumberFormat PADDED = NumberFormat.getFormat("000");

  public enum Size { SMALL, LARGE }

  public static class Values {
    public String hostile() { return "<i>'\"&{0}"; }
    public String script() { return "javascript:go()"; }
    public SafeUri trusted() { return UriUtils.fromTrustedString("javascript:go()"); }
    public SafeHtml bold() { return SafeHtmlUtils.fromSafeConstant("<b>bold</b>"); }
    public double half() { return 2.5; }
    public Integer boxed() { return 4; }
    public Unit unit() { return Unit.EM; }
    public Values self() { return this; }
  }

  public static class Greeting implements SafeHtml {
    private final String word;
    private String name = "nobody";

    @UiConstructor
    public Greeting(String word) { this.word = word; }
    public void setName(String name) { this.name = name; }
    @Override
    public String asString() { return "<u>" + word + " " + name + "</u>"; }
  }

  /** Says each call, so that their order shows too. */
  public static class Probe extends Label {
    public void setCount(int count) { Main.say("count " + count); }
    public void setRatio(Double ratio) { Main.say("ratio " + ratio); }
    public void setOn(boolean on) { Main.say("on " + on); }
    public void setKind(Size size) { Main.say("kind " + size); }
    public void setLink(SafeUri uri) { Main.say("link " + uri.asString()); }
    public void setGap(double gap, Unit unit) { Main.say("gap " + gap + unit); }
    public void setCorner(int x, int y) { Main.say("corner " + x + " " + y); }
    public void setEither(int number) { Main.say("either number " + number); }
    public void setEither(String text) { Main.say("either text " + text); }
    public void setLevel(Boolean on) { Main.say("level boxed " + on); }
    public void setLevel(int level) { Main.say("level " + level); }
    public void setURL(String url) { Main.say("URL " + url); }
    public void setTarget(Widget target) { Main.say("target " + target.getTitle()); }
    public void setLook(String look) { addStyleName(look); }
    public void setId(String id) { Main.say("id " + id); }
  }

  public static class Badge extends Label {
    @UiConstructor
    public Badge(String name, int level) { super(name + " " + level); }
  }

  public static class Made extends Label {
    Made(String text) { super(text); }
  }

  public static class Wrapper implements IsWidget {
    private final Label label = new Label("wrapped");

    @Override
    public Widget asWidget() { return label; }
  }

  public static class Frame extends Composite {
    private final FlowPanel panel = new FlowPanel();

    public Frame() { initWidget(panel); }

    @UiChild(limit = 1)
    public void addTopBar(Widget widget) { panel.insert(widget, 0); }

    @UiChild(limit = 0)
    public <W extends Widget & HasText> void addCaption(W widget) { Main.say("caption " + widget.getText()); }

    @UiChild(tagname = "entry")
    public void put(IsWidget widget, String note, int weight, boolean last) {
      panel.add(widget);
      Main.say("entry " + note + " " + weight + " " + last);
    }
  }

  public static class Picky extends Composite implements HasWidgets {
    public Picky() { initWidget(new Label()); }
    public void add(Wrapper wrapper) { Main.say("added a wrapper"); }
    @Override public void add(Widget widget) { Main.say("added a widget"); }
    @Override public void clear() {}
    @Override public java.util.Iterator<Widget> iterator() { return java.util.Collections.emptyIterator(); }
    @Override public boolean remove(Widget widget) { return false; }
  }

  public static class Tabs extends TabLayoutPanel {
    public Tabs(double height, Unit unit) { super(height, unit); Main.say("tabs " + height + unit); }
  }

  public static class NamedTabs extends TabLayoutPanel {
    @UiConstructor
    public NamedTabs(String name) { super(1, Unit.EM); Main.say("tabs " + name); }
  }

  public static class Docks extends DockLayoutPanel {
    public Docks() { this(Unit.CM); }
    public Docks(Unit unit) { super(unit); Main.say("docks " + unit); }
  }

  public static class Stacks extends StackLayoutPanel {
    public Stacks(Unit unit) { super(unit); Main.say("stacks " + unit); }
  }

  public static class Heading extends HTML implements DialogBox.Caption {}
}
