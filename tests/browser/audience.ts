import type { Page } from "@playwright/test";
import { stepper } from "../../scripts/lib/stepper.mjs";

/** What an audience would object to. */
export type Rule = "whole" | "large" | "steady" | "scale";

/**
 * Goes through the open trace by `key`, and returns what is wrong at each step.
 * - whole: no text is cut off or hidden behind a scroll bar, and the givens stay in their place.
 * - large: half of the picture's text is at least a 45th of the screen high.
 * - scale: within a phase, no picture changes its scale, unless other pictures come.
 * - steady: when a step begins, nine tenths of the picture's text are still where they were.
 */
export async function faults(page: Page, key: string, rules: Rule[]): Promise<string[]> {
  return page.evaluate(
    async ({ key, rules, press }) => {
      type Seen = { text: string; box: DOMRect; element: HTMLElement };
      const find = (selector: string) => document.querySelector(selector) as HTMLElement;

      function seenIn(root: Element): Seen[] {
        const [seen, range] = [[] as Seen[], document.createRange()];
        const texts = document.createNodeIterator(root, NodeFilter.SHOW_TEXT);
        for (let node = texts.nextNode(); node; node = texts.nextNode()) {
          const [text, element] = [node.textContent?.trim(), node.parentElement as HTMLElement];
          if (!text || element.closest(".unseen, textarea")) continue;
          if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
          range.selectNode(node);
          const box = range.getBoundingClientRect();
          if (box.width > 0 && box.height > 0) seen.push({ text, box, element });
        }
        return seen;
      }

      /** The screen, and each box around `element` that hides what leaves it. */
      function framesOf(element: Element | null, known: Map<Element, DOMRect[]>): DOMRect[] {
        if (!element) return [new DOMRect(0, 0, innerWidth, innerHeight)];
        let frames = known.get(element);
        if (!frames) {
          const clip = getComputedStyle(element).overflow === "visible" ? [] : [element.getBoundingClientRect()];
          frames = [...framesOf(element.parentElement, known), ...clip];
          known.set(element, frames);
        }
        return frames;
      }

      /** A line's box is taller than its letters, so its middle counts. */
      function cutOff(seen: Seen[]): Seen[] {
        const known = new Map<Element, DOMRect[]>();
        const isOutside = (box: DOMRect, frame: DOMRect) =>
          box.left < frame.left - 1 ||
          box.right > frame.right + 1 ||
          box.top + box.height / 4 < frame.top ||
          box.bottom - box.height / 4 > frame.bottom;
        return seen.filter(({ box, element }) => framesOf(element, known).some((frame) => isOutside(box, frame)));
      }

      function fontSize({ element }: Seen): number {
        const picture = element.closest(".content") as HTMLElement;
        const scale = picture.getBoundingClientRect().width / picture.offsetWidth;
        return Number.parseFloat(getComputedStyle(element).fontSize) * scale;
      }

      const middle = (box: DOMRect) => [box.x + box.width / 2, box.y + box.height / 2];
      function moved(before: Seen[], after: Seen[]): Seen[] {
        const isNear = (one: DOMRect, other: DOMRect) =>
          Math.hypot(middle(one)[0] - middle(other)[0], middle(one)[1] - middle(other)[1]) < 8;
        return before.filter((old) => !after.some((now) => now.text === old.text && isNear(now.box, old.box)));
      }

      const spelled = (seen: Seen[]) =>
        seen
          .map(({ text }) => text)
          .join(" ")
          .slice(0, 60);
      const position = () => find(".position").textContent ?? "";
      const isAtEnd = () =>
        (key === "ArrowLeft" ? /^Step 0 |No steps/ : /^Step (\S+) of \1$|No steps/).test(position());

      async function step() {
        // Keys that follow each other closely count as held, so the page's clock is put forward.
        const now = Date.now() + 1000;
        Date.now = () => now;
        await press(key);
      }

      const found: string[] = [];
      const report = (fault: string) => found.push(`${position()}: ${fault}`);
      const phase = () =>
        [...document.querySelectorAll(".phase")].findIndex((button) => button.hasAttribute("aria-current"));
      const contents = () => [...document.querySelectorAll<HTMLElement>(".pane .content")];
      const pictures = () =>
        contents()
          .map((content) => content.id)
          .join();
      const scales = () => contents().map((content) => content.style.transform);
      let firstGivens: Seen[] | undefined;
      for (;;) {
        for (const animation of document.getAnimations()) animation.finish();
        const picture = seenIn(find("[data-picture]"));
        if (rules.includes("whole")) {
          const cut = cutOff(seenIn(document.body));
          if (cut.length > 0) report(`cuts off ${spelled(cut)}`);
          const givens = [".question", ".givens"].flatMap((selector) => seenIn(find(selector)));
          firstGivens ??= givens;
          const shifted = moved(firstGivens, givens);
          if (shifted.length > 0) report(`the givens move: ${spelled(shifted)}`);
        }
        const sizes = (rules.includes("large") ? picture : []).map(fontSize).sort((a, b) => a - b);
        const size = sizes[sizes.length >> 1];
        if (size < innerHeight / 45) report(`text of ${size.toFixed(1)} px`);
        if (rules.includes("scale") && contents().length === 0) report("no picture has a scale");
        if (isAtEnd()) return found;
        const [phaseBefore, picturesBefore, scalesBefore] = [phase(), pictures(), scales()];
        await step();
        const isSameScene = phase() === phaseBefore && pictures() === picturesBefore;
        if (rules.includes("scale") && isSameScene && scales().join() !== scalesBefore.join()) {
          report(`the scale changes from ${scalesBefore} to ${scales()}`);
        }
        const jumped = rules.includes("steady") ? moved(picture, seenIn(find("[data-picture]"))) : [];
        if (jumped.length > picture.length / 10) report(`${spelled(jumped)} jumps`);
      }
    },
    { key, rules, press: await stepper(page) },
  );
}
