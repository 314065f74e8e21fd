<!-- Constants, messages, and number and date formats, chosen by the property "locale". -->
<module>
  <inherits name="com.google.gwt.user.User"/>

  <define-property name="locale" values="default"/>

  <property-provider name="locale"><![CDATA[
    var wanted = new URLSearchParams(location.search).get("locale") || __gwt_getMetaProperty("locale") || "";
    var written = wanted.trim().split(/[-_]/);
    // As in fr_CA and zh_Hant_TW: the language is in lower case, a script has a capital, and a region is in upper case.
    var usual = written.map(function (part, index) {
      var lower = part.toLowerCase();
      if (index === 0) return lower;
      return part.length === 4 ? lower[0].toUpperCase() + lower.slice(1) : part.toUpperCase();
    });
    for (var length = written.length; length > 0; length--) {
      for (var parts of [written, usual]) {
        var locale = parts.slice(0, length).join("_");
        if (__gwt_isKnownPropertyValue("locale", locale)) return locale;
      }
    }
    var fallback = "/*-FALLBACK-*/";
    return __gwt_isKnownPropertyValue("locale", fallback) ? fallback : "default";
  ]]></property-provider>

  <generate-with class="com.google.gwt.i18n.rebind.LocalizableGenerator">
    <when-type-assignable class="com.google.gwt.i18n.client.Localizable"/>
  </generate-with>
</module>
