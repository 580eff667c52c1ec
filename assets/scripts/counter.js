// As the server counts: a link is 23 characters, and a mention's domain is free.
for (const counter of document.querySelectorAll("output[data-limit]")) {
  const { text, spoiler } = counter.form.elements;
  const count = () => {
    const typed = (spoiler.value + text.value)
      .replace(/https?:\/\/\S+/g, "x".repeat(23))
      .replace(/(@\w+)@[\w.:-]+/g, "$1");
    const left = counter.dataset.limit - [...new Intl.Segmenter().segment(typed)].length;
    counter.value = `${left} left`;
    counter.classList.toggle("over", left < 0);
  };
  counter.form.addEventListener("input", count);
  count();
}
