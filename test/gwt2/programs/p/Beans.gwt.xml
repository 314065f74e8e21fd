<module rename-to="app">
  <inherits name="com.google.web.bindery.requestfactory.RequestFactory"/>
  <set-property name="user.agent" value="safari"/>
  <entry-point class="p.beans.Main"/>
  <source path="beans"/>
</module>
