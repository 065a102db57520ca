// Under the locale C, WebKitGTK gives "C" as the language. uPlot hands that to Intl as it loads, and Intl throws.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, "language", { value: "en" });
}
