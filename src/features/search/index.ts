export { prefixesOf, startsWith } from "./accounts.js";
export { createSearch, type Search } from "./search.js";
