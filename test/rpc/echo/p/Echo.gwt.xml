<module>
  <inherits name="com.google.gwt.user.User"/>
  <entry-point class="p.client.Checks"/>
  <servlet path="/echo" class="p.server.EchoServlet"/>
</module>
