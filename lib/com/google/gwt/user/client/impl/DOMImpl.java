package com.google.gwt.user.client.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.EventListener;

/** What {@link DOM} does, as methods of an instance. This calls {@code DOM}, and not the other way round. */
public class DOMImpl {
  /** For subclasses. {@code DOM} itself needs no preparation. */
  public void init() {}

  public void appendChild(Element parent, Element child) {
    DOM.appendChild(parent, child);
  }

  public boolean compare(Element first, Element second) {
    return DOM.compare(first, second);
  }

  public Element createElement(String tag) {
    return DOM.createElement(tag);
  }

  public Element createInputElement(String type) {
    Element input = DOM.createElement("input");
    DOM.setElementProperty(input, "type", type);
    return input;
  }

  public Element createInputRadioElement(String group) {
    return DOM.createInputRadio(group);
  }

  public Element createSelectElement(boolean multiple) {
    return DOM.createSelect(multiple);
  }

  public void eventCancelBubble(Event event, boolean cancel) {
    DOM.eventCancelBubble(event, cancel);
  }

  public boolean eventGetAltKey(Event event) {
    return DOM.eventGetAltKey(event);
  }

  public int eventGetButton(Event event) {
    return DOM.eventGetButton(event);
  }

  public int eventGetClientX(Event event) {
    return DOM.eventGetClientX(event);
  }

  public int eventGetClientY(Event event) {
    return DOM.eventGetClientY(event);
  }

  public boolean eventGetCtrlKey(Event event) {
    return DOM.eventGetCtrlKey(event);
  }

  public Element eventGetCurrentTarget(Event event) {
    return DOM.eventGetCurrentTarget(event);
  }

  public Element eventGetFromElement(Event event) {
    return DOM.eventGetFromElement(event);
  }

  public int eventGetKeyCode(Event event) {
    return DOM.eventGetKeyCode(event);
  }

  public boolean eventGetMetaKey(Event event) {
    return DOM.eventGetMetaKey(event);
  }

  public int eventGetMouseWheelVelocityY(Event event) {
    return DOM.eventGetMouseWheelVelocityY(event);
  }

  public boolean eventGetRepeat(Event event) {
    return DOM.eventGetRepeat(event);
  }

  public int eventGetScreenX(Event event) {
    return DOM.eventGetScreenX(event);
  }

  public int eventGetScreenY(Event event) {
    return DOM.eventGetScreenY(event);
  }

  public boolean eventGetShiftKey(Event event) {
    return DOM.eventGetShiftKey(event);
  }

  public Element eventGetTarget(Event event) {
    return DOM.eventGetTarget(event);
  }

  public Element eventGetToElement(Event event) {
    return DOM.eventGetToElement(event);
  }

  public String eventGetType(Event event) {
    return DOM.eventGetTypeString(event);
  }

  public int eventGetTypeInt(Event event) {
    return DOM.eventGetType(event);
  }

  public void eventPreventDefault(Event event) {
    DOM.eventPreventDefault(event);
  }

  public void eventSetKeyCode(Event event, char key) {
    DOM.eventSetKeyCode(event, key);
  }

  public String eventToString(Event event) {
    return DOM.eventToString(event);
  }

  public int getAbsoluteLeft(Element element) {
    return DOM.getAbsoluteLeft(element);
  }

  public int getAbsoluteTop(Element element) {
    return DOM.getAbsoluteTop(element);
  }

  public Element getChild(Element parent, int index) {
    return DOM.getChild(parent, index);
  }

  public int getChildCount(Element parent) {
    return DOM.getChildCount(parent);
  }

  public int getChildIndex(Element parent, Element child) {
    return DOM.getChildIndex(parent, child);
  }

  public String getElementAttribute(Element element, String name) {
    return DOM.getElementAttribute(element, name);
  }

  public Element getElementById(String id) {
    return DOM.getElementById(id);
  }

  public String getElementProperty(Element element, String name) {
    return DOM.getElementProperty(element, name);
  }

  public boolean getElementPropertyBoolean(Element element, String name) {
    return DOM.getElementPropertyBoolean(element, name);
  }

  public int getElementPropertyInt(Element element, String name) {
    return DOM.getElementPropertyInt(element, name);
  }

  public int getEventsSunk(Element element) {
    return DOM.getEventsSunk(element);
  }

  public Element getFirstChild(Element parent) {
    return DOM.getFirstChild(parent);
  }

  public String getImgSrc(Element image) {
    return DOM.getImgSrc(image);
  }

  public String getInnerHTML(Element element) {
    return DOM.getInnerHTML(element);
  }

  public String getInnerText(Element element) {
    return DOM.getInnerText(element);
  }

  public int getIntStyleAttribute(Element element, String name) {
    return DOM.getIntStyleAttribute(element, name);
  }

  public Element getNextSibling(Element element) {
    return DOM.getNextSibling(element);
  }

  public Element getParent(Element element) {
    return DOM.getParent(element);
  }

  public String getStyleAttribute(Element element, String name) {
    return DOM.getStyleAttribute(element, name);
  }

  public void insertBefore(Element parent, Element child, Element next) {
    DOM.insertBefore(parent, child, next);
  }

  public void insertChild(Element parent, Element child, int index) {
    DOM.insertChild(parent, child, index);
  }

  public void insertListItem(Element list, String text, String value, int index) {
    DOM.insertListItem(list, text, value, index);
  }

  public boolean isOrHasChild(Element outer, Element inner) {
    return DOM.isOrHasChild(outer, inner);
  }

  public void releaseCapture(Element element) {
    DOM.releaseCapture(element);
  }

  public void removeChild(Element parent, Element child) {
    DOM.removeChild(parent, child);
  }

  public void removeElementAttribute(Element element, String name) {
    DOM.removeElementAttribute(element, name);
  }

  public void scrollIntoView(Element element) {
    DOM.scrollIntoView(element);
  }

  public void setCapture(Element element) {
    DOM.setCapture(element);
  }

  public void setElementAttribute(Element element, String name, String value) {
    DOM.setElementAttribute(element, name, value);
  }

  public void setElementProperty(Element element, String name, String value) {
    DOM.setElementProperty(element, name, value);
  }

  public void setElementPropertyBoolean(Element element, String name, boolean value) {
    DOM.setElementPropertyBoolean(element, name, value);
  }

  public void setElementPropertyInt(Element element, String name, int value) {
    DOM.setElementPropertyInt(element, name, value);
  }

  public void setEventListener(Element element, EventListener listener) {
    DOM.setEventListener(element, listener);
  }

  public void setImgSrc(Element image, String url) {
    DOM.setImgSrc(image, url);
  }

  public void setInnerHTML(Element element, String html) {
    DOM.setInnerHTML(element, html);
  }

  public void setInnerText(Element element, String text) {
    DOM.setInnerText(element, text);
  }

  public void setIntStyleAttribute(Element element, String name, int value) {
    DOM.setIntStyleAttribute(element, name, value);
  }

  public void setOptionText(Element list, String text, int index) {
    DOM.setOptionText(list, text, index);
  }

  public void setStyleAttribute(Element element, String name, String value) {
    DOM.setStyleAttribute(element, name, value);
  }

  public void sinkEvents(Element element, int bits) {
    DOM.sinkEvents(element, bits);
  }

  public String toString(Element element) {
    return DOM.toString(element);
  }

  public int windowGetClientHeight() {
    return DOM.windowGetClientHeight();
  }

  public int windowGetClientWidth() {
    return DOM.windowGetClientWidth();
  }
}
