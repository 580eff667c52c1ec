// Every page works without any of this. It saves reloads, clicks and typing.
import "./composer.js";
import "./device.js";
import "./in-place.js";
import "./small-helps.js";
import "./news.js";
import "./shortcuts.js";
import "./viewer.js";
