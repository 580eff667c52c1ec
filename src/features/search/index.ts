export { prefixesOf, startsWith, wordsOfAccount } from "./accounts.js";
export { createSearch, type Search } from "./search.js";
