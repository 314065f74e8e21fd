package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.Command;
import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.impl.Aria;

/** An entry of a {@link MenuBar}. Styles: {@code gwt-MenuItem}, and the dependent name {@code selected}. */
public class MenuItem extends UIObject implements HasHTML {
  private Command action;
  private MenuBar owner;
  private MenuBar opens;

  public MenuItem(String text, Command action) {
    this(text, false, action);
  }

  public MenuItem(String caption, boolean isHtml, Command action) {
    this(caption, isHtml);
    setCommand(action);
  }

  public MenuItem(String text, MenuBar opens) {
    this(text, false, opens);
  }

  public MenuItem(String caption, boolean isHtml, MenuBar opens) {
    this(caption, isHtml);
    setSubMenu(opens);
  }

  private MenuItem(String caption, boolean isHtml) {
    setElement(Aria.role(DOM.createTD(), "menuitem"));
    setStyleName("gwt-MenuItem");
    if (isHtml) {
      setHTML(caption);
    } else {
      setText(caption);
    }
  }

  public Command getCommand() {
    return action;
  }

  public void setCommand(Command action) {
    this.action = action;
  }

  public MenuBar getSubMenu() {
    return opens;
  }

  public void setSubMenu(MenuBar opens) {
    this.opens = opens;
    Aria.set(getElement(), "haspopup", opens == null ? null : "menu");
    Aria.set(getElement(), "expanded", opens == null ? null : "false");
  }

  public MenuBar getParentMenu() {
    return owner;
  }

  void belongTo(MenuBar menu) {
    owner = menu;
  }

  @Override
  public String getText() {
    return DOM.getInnerText(getElement());
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(getElement(), text);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(getElement());
  }

  @Override
  public void setHTML(String markup) {
    DOM.setInnerHTML(getElement(), markup);
  }
}
