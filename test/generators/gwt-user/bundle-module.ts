/** The module `p.Bundles`, which uses every kind of resource. The files `bundles-*.out` hold what it says under GWT 2.13. */
import jpeg from "jpeg-js";
import { GifWriter } from "omggif";
import { PNG } from "pngjs";

/** Its left half is red, and its right half blue. */
function pixels(width: number, height: number) {
  const colours = Array.from({ length: width * height }, (_, at) =>
    at % width < width / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255],
  );
  return { width, height, data: Buffer.from(colours.flat()) };
}

function animation(): Uint8Array {
  const bytes = new Uint8Array(1000);
  const writer = new GifWriter(bytes, 2, 1, { palette: [0, 0xffffff] });
  for (const frame of [0, 1]) writer.addFrame(0, 0, 2, 1, [frame, frame]);
  return bytes.subarray(0, writer.end());
}

const JAVA = `package p.client;

import com.google.gwt.core.client.*;
import com.google.gwt.resources.client.*;
import com.google.gwt.resources.client.CssResource.*;
import com.google.gwt.resources.client.ImageResource.*;

public class Bundles implements EntryPoint {
  @Shared interface State extends CssResource { String active(); }
  @ImportedWithPrefix("other") interface Other extends State { String box(); }
  interface Main extends State {
    String box();
    @ClassName("with-dash") String dashed();
    String plain();
    String icon();
    int gap();
    double ratio();
    String edge();
  }
  public static class Made {}
  interface Inner extends ClientBundle { @Source("p/client/words.txt") TextResource text(); }
  interface All extends ClientBundleWithLookup {
    @Source({"main.css", "more.css"}) @Import(Other.class) Main main();
    Other other();
    @NotStrict CssResource loose();
    TextResource words();
    @Source("hard.txt") TextResource hard();
    @Source("hard.txt") ExternalTextResource far();
    @Source("words.txt") DataResource data();
    @Source("words.txt") @DataResource.MimeType("audio/ogg") DataResource typed();
    @Source("words.txt") @DataResource.DoNotEmbed DataResource apart();
    @Source("large.bin") DataResource large();
    ImageResource logo();
    ImageResource photo();
    ImageResource moving();
    @Source("logo.png") @ImageOptions(width = 4) ImageResource small();
    @Source("logo.png") @ImageOptions(flipRtl = true) ImageResource arrow();
    @Source("logo.png") @ImageOptions(preventInlining = true, repeatStyle = RepeatStyle.Horizontal) ImageResource strip();
    GwtCreateResource<Made> made();
    Inner inner();
  }

  static String colour = "teal";
  public static String colour() { return colour; }

  public void onModuleLoad() {
    All all = GWT.create(All.class);
    Main css = all.main();
    say(rules(css.getText().replace(css.box(), "BOX").replace(css.dashed(), "DASHED").replace(css.active(), "ACTIVE")
        .replace(css.icon(), "ICON").replace(all.other().box(), "OTHER").replace(all.data().getUrl(), "DATA")
        .replace(all.strip().getURL(), "STRIP")));
    colour = "olive";
    say(css.getText().contains("color:olive;") + " " + css.getText().contains("z-index:2"));
    say(css.gap() + " " + css.ratio() + " " + css.edge() + " " + css.plain() + " " + css.getName());
    say(css.active().equals(all.other().active()) + " " + css.box().equals(all.other().box()) + " " + css.box().startsWith("my-"));
    say(css.ensureInjected() + " " + css.ensureInjected() + " " + all.loose().getText());
    say(all.words().getText() + " " + all.inner().text().getText() + " " + JsonUtils.escapeValue(all.hard().getText()));
    for (DataResource data : new DataResource[] {all.data(), all.typed(), all.apart(), all.large()}) say(brief(data.getUrl()));
    say(all.getResources().length + " " + (all.getResource("logo") == all.logo()) + " " + all.getResource("none"));
    say((all.made().create() instanceof Made) + " " + (all.made().create() == all.made().create()));
    ImageResource[] images = {all.logo(), all.photo(), all.moving(), all.small(), all.arrow(), all.strip()};
    JsArrayString urls = JavaScriptObject.createArray().cast();
    for (ImageResource image : images) {
      say(image.getName() + " " + image.getWidth() + "x" + image.getHeight() + " " + image.isAnimated() + " "
          + brief(image.getURL()).replaceAll(",.*", ""));
      urls.push(image.getURL());
    }
    try {
      all.far().getText(new ResourceCallback<TextResource>() {
        public void onSuccess(TextResource text) {
          say(text.getName() + " " + text.getText().equals(all.hard().getText()));
          draw(urls);
        }
        public void onError(ResourceException e) { say(e.toString()); }
      });
    } catch (ResourceException e) {
      say(e.toString());
    }
  }

  static String brief(String url) { return url.replace(GWT.getModuleBaseURL(), "/").replaceAll("[0-9A-F]{32}", "HASH"); }

  static native void say(String line) /*-{ $wnd.said.push(line); }-*/;

  /** As the browser understands them. */
  static native String rules(String text) /*-{
    var sheet = new $wnd.CSSStyleSheet();
    sheet.replaceSync(text);
    return $wnd.Array.from(sheet.cssRules, function (rule) { return rule.cssText; }).join("\\n");
  }-*/;

  /** Says the real size of each image, and whether it begins with red. */
  static native void draw(JsArrayString urls) /*-{
    $wnd.Promise.all(urls.map(function (url) {
      var image = new $wnd.Image();
      image.src = url;
      return image.decode().then(function () {
        var context = $doc.createElement("canvas").getContext("2d");
        context.drawImage(image, 0, 0);
        return image.width + "x" + image.height + " " + (context.getImageData(0, 0, 1, 1).data[0] > 200);
      });
    })).then(function (facts) { $wnd.said.push(facts.join(", "), "done"); });
  }-*/;
}`;

const MAIN = `
@def gap 12px;
@def ratio 1.50;
@def edge gap solid rgb(255, 0, 0);
@def WIDE value("logo.getWidth", "px");
@eval COLOUR p.client.Bundles.colour();
@url DATA data;
@external plain, lib-*;
.box > .with-dash, .plain.lib-x { color: COLOUR; border-left: edge; margin: 1px 2px 3px WIDE; background: DATA 10% 20%; }
.active .other-box { float: left; cursor: ne-resize; content: 'a"b'; width: literal("calc(1px + 2%)"); }
@sprite .icon { gwt-image: "strip"; opacity: 0.5; }
@noflip { .box:hover { left: LATE; text-align: left; } }
@if locale ar { p { order: 1; } } @elif !user.agent safari { p { order: 2; } } @else { p { order: 3; } }
@if (p.client.Bundles.colour().length() == 4) { q { z-index: 1; } } @else { q { z-index: 2; } }
@media print { body { direction: ltr; } b { direction: ltr; padding-right: gap; } }
i { top: 0px; }
u { top: 1px; }
i { top: 2px; }
`;

export const BUNDLE_MODULE = {
  "p/Bundles.gwt.xml": `<module rename-to="app">
    <inherits name="com.google.gwt.resources.Resources"/>
    <inherits name="com.google.gwt.i18n.I18N"/>
    <extend-property name="locale" values="ar"/>
    <set-property name="user.agent" value="safari"/>
    <set-configuration-property name="CssResource.obfuscationPrefix" value="my-"/>
    <entry-point class="p.client.Bundles"/>
  </module>`,
  "p/public/index.html": '<!doctype html><script src="app.nocache.js"></script>',
  "p/client/Bundles.java": JAVA,
  "p/client/main.css": MAIN,
  "p/client/more.css": "@def LATE 3px; s { font-family: 'A B', serif; }",
  "p/client/other.css": ".box {} .active { top: 0; }",
  "p/client/loose.css": ".anything { color: #FFFFFF; }",
  "p/client/words.txt": "plain",
  "p/client/words_ar.txt": "عربي",
  "p/client/hard.txt": '"\\u0041 */ </script>\r\n\u2028é😀',
  "p/client/large.bin": new Uint8Array(60_000),
  "p/client/logo.png": PNG.sync.write(Object.assign(new PNG({ width: 8, height: 6 }), pixels(8, 6))),
  "p/client/photo.jpg": jpeg.encode(pixels(32, 16), 90).data,
  "p/client/moving.gif": animation(),
};
