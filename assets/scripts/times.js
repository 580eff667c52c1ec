// On a page that stays open, "just now" must not stay true for ever. The words are the server's.

const UNITS = { day: 86_400_000, hour: 3_600_000, minute: 60_000 };
const words = new Intl.RelativeTimeFormat("en");

function renew() {
  if (document.hidden) return;
  for (const time of document.querySelectorAll(".feed time, .post time")) {
    const age = Date.now() - Date.parse(time.dateTime);
    const unit = Object.keys(UNITS).find((name) => age >= UNITS[name]);
    if (!unit || !/(now|ago)$/.test(time.textContent)) continue;
    const text = words.format(-Math.round(age / UNITS[unit]), unit);
    if (text !== time.textContent) time.textContent = text;
  }
}

setInterval(renew, UNITS.minute);
document.addEventListener("visibilitychange", renew);
