// Runs before the page's own script, as a classic one in old syntax, so it also runs where that cannot. Without it
// such a browser or frame shows an empty page.
(function checkBrowser() {
  var TOO_OLD = {
    de: 'Dieser Browser ist zu alt. Die Seite braucht Chromium 109 (Chrome, Edge, WebView2), Firefox ESR oder Neueres.',
    fr: 'Ce navigateur est trop ancien. La page exige Chromium 109 (Chrome, Edge, WebView2), Firefox ESR ou plus récent.',
    it: 'Questo browser è troppo vecchio. La pagina richiede Chromium 109 (Chrome, Edge, WebView2), Firefox ESR o più recente.',
    en: 'This browser is too old. The page needs Chromium 109 (Chrome, Edge, WebView2), Firefox ESR or later.',
  };
  var SANDBOXED = {
    de: 'Der Rahmen um diese Seite sperrt sie. Ihre Informatik muss seinem Attribut «sandbox» allow-same-origin hinzufügen.',
    fr: 'Le cadre de cette page la bloque. Votre service informatique doit ajouter allow-same-origin à son attribut « sandbox ».',
    it: 'La cornice di questa pagina la blocca. Il servizio informatico deve aggiungere allow-same-origin al suo attributo «sandbox».',
    en: 'The frame around this page blocks it. Your IT department must add allow-same-origin to its "sandbox" attribute.',
  };

  function isRecent() {
    try {
      // The unit came with Chromium 109, and :has() with Firefox 121.
      return CSS.supports('height', '1lh') && CSS.supports('selector(:has(a))') && 'timeout' in AbortSignal;
    } catch (_lacksEvenThese) {
      return false;
    }
  }

  var obstacle = isRecent() ? window.origin === 'null' && SANDBOXED : TOO_OLD;
  if (!obstacle) return;
  Object.keys(obstacle).forEach(function say(language) {
    var paragraph = document.body.appendChild(document.createElement('p'));
    paragraph.lang = language;
    paragraph.textContent = obstacle[language];
  });
  // Or the page's script would start, and spend a link that works only once.
  if (window.stop) window.stop();
})();
