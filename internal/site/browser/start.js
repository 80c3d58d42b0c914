// @ts-check
// Shows the frame in the reader's language, and loads the rest. It stands in the
// page itself and keeps to old syntax, so that it can say why nothing else runs.
(function () {
  /** @param {string} selector */
  function find(selector) {
    return /** @type {HTMLElement} */ (document.querySelector(selector));
  }

  function chooseFrame() {
    var asked = /[?&]lang=([a-z]+)/i.exec(location.search);
    var wanted = [asked ? asked[1] : ""].concat(navigator.languages || navigator.language);
    for (var i = 0; i < wanted.length; i++) {
      var frame = find('template[data-language="' + wanted[i].toLowerCase().replace(/[^a-z].*/, "") + '"]');
      if (frame) return frame;
    }
    return find("template[data-language]");
  }

  /** @param {string} failure */
  function fail(failure) {
    find("#site-progress").setAttribute("hidden", "");
    find("#site-failures").removeAttribute("hidden");
    find('[data-failure="' + failure + '"]').removeAttribute("hidden");
    if (failure !== "download") find("#site-retry").setAttribute("hidden", "");
  }

  var frame = chooseFrame();
  document.documentElement.lang = frame.lang;
  document.title = frame.title;
  document.body.className = frame.className;
  document.body.innerHTML = frame.innerHTML;
  find("#site-retry").onclick = function () {
    location.reload();
  };

  if (location.protocol === "file:") return fail("file");
  // The last two are the newest that the pages' scripts need.
  if (!("WebAssembly" in self && "Worker" in self && "SubmitEvent" in self && "at" in [])) return fail("old");

  var boot = document.createElement("script");
  boot.type = "module";
  boot.src = find("#site-plan").getAttribute("data-boot") || "";
  boot.onerror = function () {
    // The browser may have kept this page for longer than the site kept its version. A reload asks again.
    var visit = /** @type {PerformanceNavigationTiming | undefined} */ (performance.getEntriesByType("navigation")[0]);
    if (visit && visit.type !== "reload" && navigator.onLine) location.reload();
    else fail("download");
  };
  document.head.appendChild(boot);
})();
