/**
 * Milliseconds from a key event until the new step is in the document and laid out, in ascending order.
 * The wait for the display's next refresh, and the rasterising that follows off the main thread, are not counted.
 * @type {(page: import("@playwright/test").Page, link: string) => Promise<number[]>}
 */
export async function keyToPaint(page, link) {
  await page.goto("about:blank");
  await page.goto(link);
  await page.waitForSelector(".stage[aria-busy=false]");
  const times = await page.evaluate(async () => {
    const position = () => document.querySelector(".stage[aria-busy=false] .position")?.textContent;
    /** @type {(key: string, shiftKey?: boolean) => Promise<number>} */
    const press = async (key, shiftKey = false) => {
      await new Promise((resolve) => setTimeout(resolve, 150));
      const [start, before] = [performance.now(), position()];
      await new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`${key} did nothing at ${before}`)), 5000);
        const observer = new MutationObserver(
          () => (position() ?? before) !== before && resolve(observer.disconnect()),
        );
        observer.observe(document.body, { attributes: true, childList: true, characterData: true, subtree: true });
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey, bubbles: true }));
      });
      document.body.getBoundingClientRect();
      return performance.now() - start;
    };
    const times = [];
    for (let round = 0; round < 4; round++) {
      for (let step = 0; step < 2; step++) times.push(await press("ArrowRight"), await press("ArrowRight", true));
      times.push(await press("End"), await press("ArrowLeft"), await press("ArrowLeft", true));
      times.push(await press("ArrowLeft", true), await press("ArrowLeft"), await press("Home"));
    }
    return times;
  });
  return times.sort((a, b) => a - b);
}
