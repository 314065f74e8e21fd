<module>
  <inherits name="com.google.gwt.user.User"/>
  <entry-point class="p.client.Checks"/>
  <servlet path="/keys" class="p.server.KeyServlet"/>
</module>
