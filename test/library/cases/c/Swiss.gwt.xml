<module>
  <inherits name="c.Cases"/>
  <extend-property name="locale" values="de_CH"/>
  <set-property name="locale" value="de_CH"/>
</module>
