<!-- The property user.agent, for rules that tell browsers apart. Chromium is "safari", and Firefox "gecko1_8". -->
<module>
  <define-property name="user.agent" values="ie6,gecko,gecko1_8,safari,opera"/>

  <property-provider name="user.agent" gives="gecko1_8,safari"><![CDATA[
    // Only Firefox has a version after "Gecko"; the others say "like Gecko".
    return /\bGecko\/\d/.test(navigator.userAgent) ? "gecko1_8" : "safari";
  ]]></property-provider>
</module>
