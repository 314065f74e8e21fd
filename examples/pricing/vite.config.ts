import gwtc from "gwtc/vite";

export default { plugins: [gwtc()] };
