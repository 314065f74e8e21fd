/** The names of gwt-user that templates and their generated code use. */

export const BINDER_NAMESPACE = "urn:ui:com.google.gwt.uibinder";
export const IMPORT_SCHEME = "urn:import:";

export const BINDER = "com.google.gwt.uibinder.client";
export const DOM = "com.google.gwt.dom.client";
export const UI = "com.google.gwt.user.client.ui";
export const CREATE = "com.google.gwt.core.client.GWT.create";

export const ELEMENT = `${DOM}.Element`;
export const IS_WIDGET = `${UI}.IsWidget`;
export const WIDGET = `${UI}.Widget`;
export const UNIT = `${DOM}.Style$Unit`;
export const IMAGE_RESOURCE = "com.google.gwt.resources.client.ImageResource";
export const SAFE_URI = "com.google.gwt.safehtml.shared.SafeUri";
export const HORIZONTAL_ALIGNMENT = `${UI}.HasHorizontalAlignment$HorizontalAlignmentConstant`;
export const VERTICAL_ALIGNMENT = `${UI}.HasVerticalAlignment$VerticalAlignmentConstant`;
