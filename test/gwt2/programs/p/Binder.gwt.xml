<module rename-to="app">
  <inherits name="com.google.gwt.user.User"/>
  <inherits name="com.google.gwt.debug.Debug"/>
  <inherits name="com.google.gwt.place.Place"/>
  <set-property name="user.agent" value="safari"/>
  <extend-property name="locale" values="fr"/>
  <set-property name="locale" value="fr"/>
  <set-configuration-property name="CssResource.style" value="stable"/>
  <entry-point class="p.binder.Main"/>
  <source path="binder"/>
</module>
