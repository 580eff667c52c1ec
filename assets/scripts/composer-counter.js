// As the server counts: a link is 23 characters, and a mention's domain is free.
export function setUpCounter(form) {
  const counter = form.querySelector("output[data-limit]");
  const { text, spoiler } = form.elements;
  const count = () => {
    const typed = `${spoiler.value}\n${text.value}`
      .replace(/https?:\/\/\S*[^\s.,:;!?)]/g, "x".repeat(23))
      .replace(/(@\w+)@[\w.:-]*\w/g, "$1");
    const characters = Intl.Segmenter ? new Intl.Segmenter().segment(typed) : typed;
    const left = counter.dataset.limit - ([...characters].length - 1);
    counter.value = left < 0 ? `${-left} over` : `${left} left`;
    counter.classList.toggle("over", left < 0);
  };
  form.addEventListener("input", count);
  count();
}
