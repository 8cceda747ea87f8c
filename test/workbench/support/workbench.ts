/** What a coder does and sees, in a page or in one of its frames. */
export function workbenchIn(page, frame = page.mainFrame()) {
  const { keyboard } = page;
  const valuesOf = (selector) => frame.locator(selector).evaluateAll((inputs) => inputs.map(({ value }) => value));
  const ready = () => frame.locator('.findings[aria-busy="false"]').waitFor({ state: 'attached' });

  async function press(...keys) {
    for (const key of keys) await keyboard.press(key);
  }

  /** Types into whatever has the focus, and presses Enter. */
  async function enter(text) {
    await keyboard.type(text);
    await press('Enter');
  }

  return {
    page,
    frame,
    press,
    enter,
    type: (text) => keyboard.type(text),
    ready,
    sees: (text) => frame.getByText(text).first().waitFor(),
    saveState: (state) => frame.locator(`.save-state[data-state="${state}"]`).waitFor({ state: 'attached' }),
    button: (name) => frame.getByRole('button', { name, exact: true }),
    dialog: frame.getByRole('dialog'),
    focused: () => frame.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    diagnoses: () => valuesOf('input[id$="diagnose_kode"]'),
    procedures: () => valuesOf('input[id$="behandlung_chop"]'),
    /** The list under a code field, once it answers what was typed. */
    async matches() {
      const list = frame.locator('.matches:not([hidden]) ul[aria-busy="false"]');
      await list.waitFor({ state: 'attached' });
      return list.locator('.code').allTextContents();
    },
    /** The open case's findings as "severity, rule", once the catalogue has answered. */
    async findings() {
      await ready();
      return frame
        .locator('.finding')
        .evaluateAll((items) =>
          items.map((li) => `${li.classList[1]}, ${li.querySelector('.finding-rule').textContent}`),
        );
    },
    /** A headless tab is never hidden, so the page is told what a real one would tell it. */
    setHidden: (value) =>
      frame.evaluate((hidden) => {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value),
    async apply() {
      await frame.locator('.header .primary').click();
      await frame.locator('.modal .primary').click();
      await frame.locator('.message').waitFor();
    },
    async addDiagnosis(code) {
      await press('Alt+d');
      await enter(code);
    },
  };
}
