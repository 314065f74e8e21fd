/** The generators that write Java against gwt-user's own classes, under the names that its module files have for them. */
import type { Generator } from "../generator.ts";

/** Each is loaded when a request first reaches its rule. */
export const GWT_USER_GENERATORS: ReadonlyMap<string, () => Promise<Generator>> = new Map([
  [
    "com.google.gwt.useragent.rebind.UserAgentGenerator",
    async () => (await import("./user-agent/user-agent.ts")).userAgent,
  ],
  [
    "com.google.gwt.useragent.rebind.UserAgentAsserterGenerator",
    async () => (await import("./user-agent/user-agent.ts")).asserter,
  ],
  [
    "com.google.gwt.user.rebind.DocumentModeGenerator",
    async () => (await import("./user-agent/document-mode.ts")).generator,
  ],
  [
    "com.google.gwt.user.rebind.ui.ImageBundleGenerator",
    async () => (await import("../images/image-bundle.ts")).generator,
  ],
  [
    "com.google.gwt.resources.rebind.context.InlineClientBundleGenerator",
    async () => (await import("./resources/client-bundle.ts")).inlineBundle,
  ],
  [
    "com.google.gwt.resources.rebind.context.StaticClientBundleGenerator",
    async () => (await import("./resources/client-bundle.ts")).staticBundle,
  ],
  ["com.google.gwt.i18n.rebind.LocalizableGenerator", async () => (await import("./i18n/localizable.ts")).generator],
  ["com.google.gwt.i18n.rebind.LocaleInfoGenerator", async () => (await import("./i18n/locale-info.ts")).generator],
  ["com.google.gwt.i18n.rebind.CurrencyListGenerator", async () => (await import("./i18n/currency-list.ts")).generator],
  [
    "com.google.gwt.i18n.rebind.CustomDateTimeFormatGenerator",
    async () => (await import("./i18n/custom-date-formats.ts")).generator,
  ],
  [
    "com.google.gwt.safehtml.rebind.SafeHtmlTemplatesGenerator",
    async () => (await import("./safehtml/templates.ts")).generator,
  ],
  ["com.google.gwt.uibinder.rebind.UiBinderGenerator", async () => (await import("./uibinder/generator.ts")).generator],
  [
    "com.google.gwt.place.rebind.PlaceHistoryMapperGenerator",
    async () => (await import("./places/history-mapper.ts")).generator,
  ],
  [
    "com.google.gwt.editor.rebind.SimpleBeanEditorDriverGenerator",
    async () => (await import("./editors/driver.ts")).simpleBeanDriver,
  ],
  [
    "com.google.web.bindery.requestfactory.gwt.rebind.RequestFactoryEditorDriverGenerator",
    async () => (await import("./editors/driver.ts")).requestFactoryDriver,
  ],
  [
    "com.google.web.bindery.autobean.gwt.rebind.AutoBeanFactoryGenerator",
    async () => (await import("./autobean/factory.ts")).generator,
  ],
  [
    "com.google.gwt.user.rebind.rpc.ServiceInterfaceProxyGenerator",
    async () => (await import("./rpc/proxy.ts")).generator,
  ],
]);
