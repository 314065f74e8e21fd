<module rename-to="app">
  <inherits name="p.Styles"/>
  <extend-property name="locale" values="ar"/>
  <set-property name="locale" value="ar"/>
</module>
