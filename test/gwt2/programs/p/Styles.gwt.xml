<module rename-to="app">
  <inherits name="com.google.gwt.user.User"/>
  <set-property name="user.agent" value="safari"/>
  <set-configuration-property name="CssResource.style" value="stable-shorttype"/>
  <set-configuration-property name="CssResource.enableGss" value="true"/>
  <set-configuration-property name="CssResource.gssDefaultInUiBinder" value="true"/>
  <set-configuration-property name="CssResource.conversionMode" value="lenient"/>
  <extend-configuration-property name="CssResource.allowedAtRules" value="house-rule"/>
  <define-configuration-property name="DARK" is-multi-valued="false"/>
  <set-configuration-property name="DARK" value="true"/>
  <define-configuration-property name="theme" is-multi-valued="false"/>
  <set-configuration-property name="theme" value="sea"/>
  <entry-point class="p.styles.Main"/>
  <source path="styles"/>
</module>
