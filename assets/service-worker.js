// It only shows pushes. Pages are private, so it neither keeps nor intercepts any.

self.addEventListener("push", (event) => {
  const { title, body, icon } = event.data.json();
  event.waitUntil(self.registration.showNotification(title, { body, icon }));
});

self.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(showNotifications());
});

/** Any other page may have something half typed on it, and is left alone. */
async function showNotifications() {
  const windows = await self.clients.matchAll({ type: "window" });
  const open = windows.find(({ url }) => new URL(url).pathname === "/notifications");
  if (!open) return self.clients.openWindow("/notifications");
  await open.focus();
  return open.navigate("/notifications");
}
