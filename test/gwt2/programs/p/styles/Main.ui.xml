<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder">
  <ui:with field="assets"/>
  <ui:image field="dot"/>
  <ui:style field="look" src="base.gss" type="p.styles.Main.Look">
    @require "base";
    .active { @mixin size(add(GAP, 3px), 1px); margin: 1px 2px 3px GAP; }
    @if (DARK &amp;&amp; is("safari")) { .dark-side { color: ACCENT; float: left; } }
    .picture { gwt-sprite: "dot"; }
  </ui:style>
  <ui:style field="plain" gss="false">
    @def side right;
    .box { float: side; width: value("dot.getWidth", "em"); }
  </ui:style>
  <div>
    <p class="{look.active}"/>
    <p class="{look.darkSide}"/>
    <p class="{look.picture}"/>
    <p class="{plain.box} {assets.page.box}"/>
  </div>
</ui:UiBinder>
