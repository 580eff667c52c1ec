/** Puts the element `id` of the page at the end of `request` in the place of this page's. */
async function swap(id, request) {
  const response = await request;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const [fresh, notice] = [page.getElementById(id), page.querySelector(".notice.problem")];
  if (!fresh) return location.assign(response.url);
  document.getElementById(id)?.replaceWith(fresh);
  if (notice) fresh.append(notice);
}

// A favourite, a boost or a vote changes one post, and leaves the rest of the page where it is.
document.addEventListener("submit", async (event) => {
  const form = event.target;
  const { changes } = form.dataset;
  if (!changes) return;
  event.preventDefault();
  const position = [...document.getElementById(changes).querySelectorAll("form")].indexOf(form);
  const body = new URLSearchParams(new FormData(form, event.submitter));
  try {
    await swap(changes, fetch(form.action, { method: "POST", body }));
  } catch {
    return form.submit();
  }
  const successor = document.getElementById(changes)?.querySelectorAll("form")[position];
  successor?.querySelector("button")?.focus();
});

async function followProgress() {
  const live = document.querySelector("[data-live]");
  if (!live) return;
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await swap(live.id, fetch(location.href)).catch(() => undefined);
  followProgress();
}
followProgress();
