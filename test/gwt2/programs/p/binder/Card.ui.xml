<ui:UiBinder xmlns:ui="urn:ui:com.google.gwt.uibinder">
  <div ui:field="card" id="card">
    <table><tr><td ui:field="cell"/></tr></table>
    <svg viewBox="0 0 1 1"><path d="M0 0"/></svg>
  </div>
</ui:UiBinder>
