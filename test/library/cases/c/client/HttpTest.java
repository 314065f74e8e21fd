package c.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.http.client.*;
import com.google.gwt.user.client.HTTPRequest;
import java.util.function.Consumer;

public class HttpTest extends Case {
  private Request get(String file, Consumer<Response> onResponse) throws RequestException {
    delayTestFinish(PATIENCE);
    RequestBuilder builder = new RequestBuilder(RequestBuilder.GET, GWT.getModuleBaseURL() + file);
    return builder.sendRequest(null, new RequestCallback() {
      public void onResponseReceived(Request request, Response response) {
        assertFalse(request.isPending());
        onResponse.accept(response);
        finishTest();
      }

      public void onError(Request request, Throwable error) {
        fail(error.toString());
      }
    });
  }

  public void testAPublicFileArrivesWithItsHeaders() throws RequestException {
    Request request = get("town.json", response -> {
      assertEquals(200, response.getStatusCode());
      assertEquals("{\"town\": \"Zürich\"}", response.getText());
      assertTrue(response.getHeader("CONTENT-TYPE").startsWith("application/json"));
    });
    assertTrue(request.isPending());
  }

  public void testAMissingFileIsAResponseAndNoError() throws RequestException {
    get("village.json", response -> assertEquals(404, response.getStatusCode()));
  }

  public void testACanceledRequestIsNeverAnswered() throws RequestException {
    Request canceled = get("town.json", response -> fail("it was canceled"));
    canceled.cancel();
    assertFalse(canceled.isPending());
    get("town.json", response -> assertEquals(200, response.getStatusCode()));
  }

  public void testTheOlderApiGivesTheText() {
    delayTestFinish(PATIENCE);
    assertTrue(HTTPRequest.asyncGet(GWT.getModuleBaseURL() + "town.json", text -> {
      assertEquals("{\"town\": \"Zürich\"}", text);
      finishTest();
    }));
  }

  public void testAComponentHidesWhatDividesAUrl() {
    assertEquals("/a%20b?c=%C3%A9&d", URL.encode("/a b?c=é&d"));
    assertEquals("a+b%2B%26%3D", URL.encodeComponent("a b+&="));
    assertEquals("a b+", URL.decodeComponent("a+b%2B"));
  }
}
