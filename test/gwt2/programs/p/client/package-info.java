@jsinterop.annotations.JsPackage(namespace = "shop")
package p.client;
