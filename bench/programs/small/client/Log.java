package small.client;

final class Log {
  static native void line(String text) /*-{
    console.log(text);
  }-*/;
}
