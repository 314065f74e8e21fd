<module>
  <inherits name="junit.Framework"/>
</module>
