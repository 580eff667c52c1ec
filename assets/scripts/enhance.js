const enhancements = [];

/** Calls `setUp` once for each element that matches, now or when one is added to the page. */
export function enhance(selector, setUp) {
  const done = new WeakSet();
  const apply = () => {
    for (const element of document.querySelectorAll(selector)) {
      if (done.has(element)) continue;
      done.add(element);
      setUp(element);
    }
  };
  enhancements.push(apply);
  apply();
}

new MutationObserver((changes) => {
  const added = changes.flatMap(({ addedNodes }) => [...addedNodes]);
  if (added.some((node) => node instanceof Element)) for (const apply of enhancements) apply();
}).observe(document.body, { childList: true, subtree: true });
