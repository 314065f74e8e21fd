import { Basket, Product } from "../java/pricing/Basket.java";

const form = document.querySelector("form") as HTMLFormElement;
const table = document.querySelector("table") as HTMLTableElement;
const problem = document.querySelector("[role=alert]") as HTMLElement;

function show(): void {
  const fields = new FormData(form);
  table.replaceChildren();
  problem.textContent = "";
  try {
    const basket = new Basket();
    for (const product of Product.values()) basket.set(product, Number(fields.get(product.name())));
    for (const line of basket.bill(String(fields.get("coupon")) || undefined)) {
      const row = table.insertRow();
      row.insertCell().textContent = line.text();
      row.insertCell().textContent = line.amount().toPlainString();
    }
  } catch (error) {
    problem.textContent = error instanceof Error ? error.message : String(error);
  }
}

form.addEventListener("input", show);
show();
