package com.google.gwt.user.client.ui;

import com.google.gwt.core.client.GWT;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.DeferredCommand;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.ui.impl.FormPanelImpl;
import com.google.gwt.user.client.ui.impl.FormPanelImplHost;

/** An HTML form. It sends the widgets in it that have a name, without leaving the page. */
public class FormPanel extends SimplePanel implements FiresFormEvents, FormPanelImplHost {
  public static final String METHOD_GET = "get";
  public static final String METHOD_POST = "post";
  public static final String ENCODING_URLENCODED = "application/x-www-form-urlencoded";

  /** What a {@link FileUpload} needs. */
  public static final String ENCODING_MULTIPART = "multipart/form-data";

  private final FormPanelImpl impl = GWT.create(FormPanelImpl.class);
  private final FormHandlerCollection handlers = new FormHandlerCollection();
  private boolean wantsFrame;
  private Element frame;

  /** The answer goes to a hidden frame, and from there to {@link FormHandler#onSubmitComplete}. */
  public FormPanel() {
    this(HTMLPanel.createUniqueId());
    wantsFrame = true;
  }

  /** The answer is shown in the frame; handlers do not hear of it. */
  public FormPanel(NamedFrame destination) {
    this(destination.getName());
  }

  /** The answer is shown in the window or frame of that name; handlers do not hear of it. */
  public FormPanel(String destination) {
    super(DOM.createForm());
    DOM.setElementAttribute(getElement(), "target", destination == null ? "" : destination);
  }

  public String getTarget() {
    return read(getElement(), "target");
  }

  public String getAction() {
    return read(getElement(), "action");
  }

  public void setAction(String address) {
    DOM.setElementAttribute(getElement(), "action", address);
  }

  public String getMethod() {
    return read(getElement(), "method");
  }

  public void setMethod(String verb) {
    DOM.setElementAttribute(getElement(), "method", verb);
  }

  public String getEncoding() {
    return impl.getEncoding(getElement());
  }

  public void setEncoding(String type) {
    impl.setEncoding(getElement(), type);
  }

  @Override
  public void addFormHandler(FormHandler handler) {
    handlers.add(handler);
  }

  @Override
  public void removeFormHandler(FormHandler handler) {
    handlers.remove(handler);
  }

  /** Sends the form, unless a handler cancels that. The panel must be attached. */
  public void submit() {
    if (!handlers.fireOnSubmit(this)) {
      impl.submit(getElement(), frame);
    }
  }

  @Override
  public boolean onFormSubmit() {
    return !handlers.fireOnSubmit(this);
  }

  @Override
  public void onFrameLoad() {
    String answer = impl.getContents(frame);
    DeferredCommand.addCommand(() -> handlers.fireOnComplete(this, answer));
  }

  @Override
  protected void onAttach() {
    // Before onLoad, which may submit.
    if (wantsFrame) {
      frame = DOM.createIFrame();
      DOM.setElementProperty(frame, "name", getTarget());
      setVisible(frame, false);
      DOM.appendChild(RootPanel.getBodyElement(), frame);
    }
    impl.hookEvents(frame, getElement(), this);
    super.onAttach();
  }

  @Override
  protected void onDetach() {
    super.onDetach();
    impl.unhookEvents(frame, getElement());
    if (frame != null) {
      unlink(frame);
      frame = null;
    }
  }

  /** A field named "action" or "target" hides the form's own member, so this goes through the prototype. */
  private static native String read(Element form, String name) /*-{
    return Reflect.get($wnd.HTMLFormElement.prototype, name, form);
  }-*/;
}
