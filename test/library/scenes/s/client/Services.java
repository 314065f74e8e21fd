package s.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.http.client.Request;
import com.google.gwt.http.client.RequestBuilder;
import com.google.gwt.http.client.RequestCallback;
import com.google.gwt.http.client.RequestException;
import com.google.gwt.http.client.Response;
import com.google.gwt.http.client.URL;
import com.google.gwt.json.client.JSONArray;
import com.google.gwt.json.client.JSONException;
import com.google.gwt.json.client.JSONNull;
import com.google.gwt.json.client.JSONNumber;
import com.google.gwt.json.client.JSONObject;
import com.google.gwt.json.client.JSONParser;
import com.google.gwt.json.client.JSONString;
import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.Cookies;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.HTTPRequest;
import com.google.gwt.user.client.History;
import com.google.gwt.user.client.Timer;
import com.google.gwt.user.client.Window;
import com.google.gwt.user.client.WindowCloseListener;
import com.google.gwt.user.client.ui.Hyperlink;
import com.google.gwt.xml.client.CDATASection;
import com.google.gwt.xml.client.DOMException;
import com.google.gwt.xml.client.Document;
import com.google.gwt.xml.client.Element;
import com.google.gwt.xml.client.Node;
import com.google.gwt.xml.client.Text;
import com.google.gwt.xml.client.XMLParser;
import java.util.Date;

public class Services extends Scenes {
  @Override
  void run(String scene) throws RequestException {
    switch (scene) {
      case "history" -> history();
      case "half a pair" -> {
        History.newItem("%uD800\ud800😀");
        log(History.getToken().equals("%uD800\ud800😀"));
      }
      case "early token" -> {
        history();
        History.newItem("early");
      }
      case "commands" -> commands();
      case "timers" -> timers();
      case "cookies" -> cookies();
      case "window" -> window();
      case "http" -> http();
      case "bad requests" -> badRequests();
      case "json" -> json();
      case "json values" -> jsonValues();
      default -> xml();
    }
  }

  private void history() {
    log("start", History.getToken());
    History.addHistoryListener(token -> log("token", token));
    show("link", new Hyperlink("Link", argument()));
    button("back", History::back);
    button("forward", History::forward);
    button("next", () -> History.newItem("next"));
  }

  private void commands() {
    GWT.setUncaughtExceptionHandler(thrown -> log("caught", thrown.getMessage()));
    int[] steps = {0};
    DeferredCommand.addCommand((Command) () -> {
      throw new IllegalStateException("first");
    });
    DeferredCommand.addPause();
    DeferredCommand.addCommand(() -> {
      log("step", ++steps[0]);
      return steps[0] < 2;
    });
    DeferredCommand.addCommand(() -> log("between"));
    log("now");
  }

  private void timers() {
    Timer canceled = new Timer() {
      @Override
      public void run() {
        log("canceled");
      }
    };
    canceled.schedule(1);
    canceled.cancel();
    logThrown(() -> canceled.schedule(0));
    new Timer() {
      private int ticks;
      @Override
      public void run() {
        log("tick", ++ticks);
        if (ticks == 2) {
          schedule(1);
        }
      }
    }.scheduleRepeating(1);
  }

  private void cookies() {
    Cookies.setCookie("a; b=", "é; =%");
    Cookies.setCookie("expired", "x", new Date(1000));
    Cookies.setCookie("kept", "x", new Date(new Date().getTime() + 86_400_000), null, "/", false);
    log(Cookies.getCookie("a; b="), Cookies.getCookie("expired"));
    Cookies.removeCookie("a; b=");
    log(Cookies.getCookieNames());
  }

  private void window() {
    Window.setTitle("<Title>");
    button("ask", () -> log(Window.confirm("Sure?"), Window.prompt("Name?", "none")));
    Window.addWindowCloseListener(new WindowCloseListener() {
      @Override
      public String onWindowClosing() {
        Cookies.setCookie("closing", "1");
        return null;
      }

      @Override
      public void onWindowClosed() {
        Cookies.setCookie("closed", "1");
      }
    });
    log(Cookies.getCookie("closing"), Cookies.getCookie("closed"));
  }

  private static Request send(RequestBuilder builder, String body) {
    try {
      return builder.sendRequest(body, new RequestCallback() {
        @Override
        public void onResponseReceived(Request request, Response response) {
          log(response.getStatusCode(), response.getText(), response.getHeader("X-Answer"), request.isPending());
        }

        @Override
        public void onError(Request request, Throwable reason) {
          log(reason.getClass().getSimpleName(), request.isPending());
        }
      });
    } catch (RequestException refused) {
      log("thrown", refused.getClass().getSimpleName());
      return null;
    }
  }

  private void http() {
    String echo = argument() + "echo?q=" + URL.encodeComponent("a b&é");
    RequestBuilder post = new RequestBuilder(RequestBuilder.POST, echo);
    post.setHeader("X-Question", "why");
    button("post", () -> send(post, "körper"));
    button("missing", () -> send(new RequestBuilder(RequestBuilder.GET, argument() + "missing"), null));
    button("broken", () -> send(new RequestBuilder(RequestBuilder.GET, argument() + "broken"), null));
    RequestBuilder silent = new RequestBuilder(RequestBuilder.GET, argument() + "silent");
    silent.setTimeoutMillis(20);
    button("silent", () -> send(silent, null));
    button("cancel", () -> {
      Request request = send(post, "never");
      log(request.isPending());
      request.cancel();
      log(request.isPending());
    });
    button("simple", () -> HTTPRequest.asyncPost(argument() + "echo", "text", text -> log(text)));
  }

  private void badRequests() {
    logThrown(() -> new RequestBuilder(RequestBuilder.GET, null));
    logThrown(() -> new RequestBuilder(RequestBuilder.GET, " "));
    send(new RequestBuilder(RequestBuilder.GET, "http://["), null);
    RequestBuilder builder = new RequestBuilder(RequestBuilder.GET, "answer.html");
    builder.setHeader("X-Question", "a\r\nb: c");
    send(builder, null);
    log(URL.decodeComponent("a+b%2B"), URL.encode("/a b?c=é"));
  }

  private void json() {
    JSONArray sources = JSONParser.parse(argument()).isArray();
    for (int i = 0; i < sources.size(); i++) {
      try {
        log(JSONParser.parse(sources.get(i).isString().stringValue()));
      } catch (JSONException refused) {
        log(refused.getMessage());
      }
    }
  }

  private void jsonValues() {
    JSONObject object = JSONParser.parse("{\"list\": [1.5, null], \"__proto__\": true}").isObject();
    JSONArray list = object.get("list").isArray();
    log(list.get(0).isNumber().getValue(), list.get(0).isString(), list.get(1) == JSONNull.getInstance(), list.get(2));
    log(object.keySet(), object.containsKey("toString"));
    list.set(3, new JSONString("\"\n"));
    object.put("a\"b", new JSONNumber(2));
    log(object);
  }

  private void xml() {
    Document document = XMLParser.parse("<a xmlns:n='urn:n'> <n:b id='1'>x &amp; y</n:b> <![CDATA[ ]]><!--c--></a>");
    XMLParser.removeWhitespace(document);
    Element b = (Element) document.getElementsByTagName("b").item(0);
    Node root = b.getParentNode();
    int count = root.getChildNodes().getLength();
    log(count, b.getPrefix(), b.getNamespaceURI(), b.getAttribute("id"), b.getAttribute("no"));
    log(root.equals(document.getDocumentElement()), b.getNextSibling() instanceof CDATASection, root.getLastChild());
    log(((Text) b.getFirstChild()).splitText(2).getData());

    Document made = XMLParser.createDocument();
    Element top = made.createElement("top");
    top.setAttribute("q", "\"<");
    top.appendChild(made.createTextNode("<&"));
    made.appendChild(top);
    log(made);
    logThrown(() -> XMLParser.parse("<a><b></a>"));
    try {
      top.appendChild(top);
    } catch (DOMException refused) {
      log(refused.getCode());
    }
  }
}
