package shop;

import jsinterop.annotations.*;

@JsType(name = "Voucher")
public class Coupon {
  public int percent = 10;

  @JsProperty
  public String getCode() {
    return "C" + percent;
  }

  @JsMethod(name = "describe")
  public String text(@JsOptional String prefix) {
    return prefix + " " + percent;
  }

  @JsIgnore
  public void hidden() {}
}
