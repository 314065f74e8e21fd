package p.styles;

import com.google.gwt.core.client.EntryPoint;
import com.google.gwt.core.client.GWT;
import com.google.gwt.dom.client.Document;
import com.google.gwt.dom.client.Element;
import com.google.gwt.dom.client.StyleInjector;
import com.google.gwt.i18n.client.NumberFormat;
import com.google.gwt.resources.client.ClientBundle;
import com.google.gwt.resources.client.CssResource;
import com.google.gwt.resources.client.CssResource.Import;
import com.google.gwt.resources.client.CssResource.ImportedWithPrefix;
import com.google.gwt.resources.client.CssResource.NotStrict;
import com.google.gwt.resources.client.CssResource.Shared;
import com.google.gwt.resources.client.ImageResource;
import com.google.gwt.resources.client.ImageResource.ImageOptions;
import com.google.gwt.resources.client.ImageResource.RepeatStyle;
import com.google.gwt.uibinder.client.UiBinder;
import com.google.gwt.uibinder.client.UiField;
import com.google.gwt.user.cellview.client.CellTable;

/** Leaves a line for each rule that the browser reads in a stylesheet of GSS. */
public class Main implements EntryPoint {
  @Shared
  interface State extends CssResource {
    String active();
  }

  @ImportedWithPrefix("old")
  interface Old extends State {
    String box();

    String icon();

    String edge();

    int gapSize();

    String nothing();
  }

  interface Page extends State {
    String box();

    String icon();

    String plain();

    String unused();

    @ClassName("column-1")
    String firstColumn();

    int gap();

    double RATIO();

    String wideGap();

    String accent();

    String fonts();
  }

  interface Assets extends ClientBundle {
    @Source({"base.gss", "page.gss"})
    @Import(Old.class)
    Page page();

    Old old();

    @NotStrict
    CssResource computed();

    @NotStrict
    CssResource sides();

    @Source("twin.css")
    CssResource twin();

    ImageResource dot();

    /** Its frame is 2 by 1, on a larger canvas. */
    ImageResource framed();

    ImageResource gamma();

    @Source("dot.png")
    @ImageOptions(repeatStyle = RepeatStyle.Horizontal)
    ImageResource strip();
  }

  interface Binder extends UiBinder<Element, Main> {}

  interface Look extends State {
    int gap();
  }

  public static int level = 1;

  @UiField Look look;
  @UiField(provided = true) Assets assets = GWT.create(Assets.class);

  @Override
  public void onModuleLoad() {
    Page page = assets.page();
    Old old = assets.old();
    for (CssResource each : new CssResource[] {page, old, assets.computed(), assets.sides(), assets.twin()}) {
      say("-- " + each.getName());
      sayRules(each.getText());
    }
    for (level = 2; level < 4; level++) {
      say("level " + level + ": " + page.getText().replaceAll(".*(z-index:\\d+).*", "$1"));
    }
    say(page.box() + " " + page.plain() + " " + page.unused() + " " + page.firstColumn() + " " + old.active());
    say(page.gap() + " " + page.RATIO() + " " + page.wideGap() + " " + page.accent() + " " + page.fonts());
    say(old.edge() + " " + old.gapSize() + " " + old.nothing() + " " + assets.twin().getText());
    say(String.valueOf(page.getText().contains("@house-rule")));
    say(assets.framed().getWidth() + " by " + assets.framed().getHeight());
    sayPixels(assets.framed().getSafeUri().asString(), assets.gamma().getSafeUri().asString());
    sayRules(GWT.<CellTable.Resources>create(CellTable.Resources.class).cellTableStyle().getText());

    Element root = Document.get().getBody().appendChild(GWT.<Binder>create(Binder.class).createAndBindUi(this));
    StyleInjector.flush();
    for (Element each = root.getFirstChildElement(); each != null; each = each.getNextSiblingElement()) {
      say(each.getClassName() + ": " + looks(each));
    }
    say(NumberFormat.getCurrencyFormat().format(1.5));
    say(look.gap() + " " + look.active());
  }

  private static native String looks(Element element) /*-{
    var style = $wnd.getComputedStyle(element);
    return [style.width, style.margin, style.color, style.cssFloat].join(" | ");
  }-*/;

  private static native void sayPixels(String first, String second) /*-{
    var images = [first, second].map(function (url) {
      return $wnd.Object.assign(new $wnd.Image(), {src: url});
    });
    $wnd.Promise.all([images[0].decode(), images[1].decode()]).then(function () {
      images.forEach(function (image) {
        var context = $doc.createElement("canvas").getContext("2d");
        context.drawImage(image, 0, 0);
        @p.styles.Main::say(*)(context.getImageData(0, 0, 2, 1).data.join());
      });
    });
  }-*/;

  /** The bytes of images differ between compilers. */
  private static native void sayRules(String text) /*-{
    var sheet = new $wnd.CSSStyleSheet();
    sheet.replaceSync(text);
    $wnd.Array.from(sheet.cssRules).forEach(function (rule) {
      @p.styles.Main::say(*)(rule.cssText.replace(/\s+/g, " ").replace(/(data:image\/\w+|http:\/\/127)[^")]+/g, "$1"));
    });
  }-*/;

  private static native void say(String line) /*-{
    ($wnd.lines = $wnd.lines || []).push(line);
  }-*/;
}
