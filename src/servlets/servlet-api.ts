/** The two packages of the servlet API. A container has only one. */
export const SERVLET_APIS = ["jakarta", "javax"] as const;
export type ServletApi = (typeof SERVLET_APIS)[number];
