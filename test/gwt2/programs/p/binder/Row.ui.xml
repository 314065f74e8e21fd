<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder">
  <ui:with field="name" type="java.lang.String"/>
  <ui:with field="values"/>
  <ui:style type="p.binder.Row.Look">.name { color: green; }</ui:style>
  <div ui:field="row" title="{name}">
    <span ui:field="label" class="{style.name}"><ui:text from="{name}"/></span>
    <ui:safehtml from="{values.bold}"/>
  </div>
</ui:UiBinder>
