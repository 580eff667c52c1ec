/** The account that this page was made for, if any. */
export const { reader } = document.body.dataset;

/** Another of this server's pages, to take parts from. */
export async function fetchPage(url, options) {
  const response = await fetch(url, options);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  // Since this page was made, its reader has signed out, or someone else has signed in.
  if (response.ok && page.body.dataset.reader !== reader) {
    location.reload();
    throw new Error("The reader has changed");
  }
  return { page, ok: response.ok, url: response.url };
}
