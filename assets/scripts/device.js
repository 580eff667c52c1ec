import { enhance } from "./enhance.js";

function bytesOf(base64url) {
  const text = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

async function subscribe(key) {
  if ((await Notification.requestPermission()) !== "granted") {
    throw new Error("notifications from this site are turned off in the browser's settings");
  }
  await navigator.serviceWorker.register("/service-worker.js");
  const { pushManager } = await navigator.serviceWorker.ready;
  // An older one may be for another key, or still known to the server as another member's.
  await (await pushManager.getSubscription())?.unsubscribe();
  return pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: bytesOf(key) });
}

enhance("[data-push-key]", (offer) => {
  if (!("PushManager" in window)) return;
  const form = offer.querySelector("form");
  offer.hidden = false;
  document.querySelector("[data-no-push]")?.remove();
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      const { endpoint, keys } = (await subscribe(offer.dataset.pushKey)).toJSON();
      for (const [name, value] of Object.entries({ endpoint, ...keys }))
        form.elements[name].value = value;
      form.submit();
    } catch (error) {
      const problem = form.querySelector("[role=alert]");
      problem.textContent = `Push could not be turned on: ${error.message}.`;
      problem.hidden = false;
    }
  });
});

addEventListener("beforeinstallprompt", (offer) => {
  const button = document.querySelector("[data-install]");
  if (!button) return;
  offer.preventDefault();
  button.hidden = false;
  button.addEventListener("click", () => offer.prompt().finally(() => button.remove()), {
    once: true,
  });
});
