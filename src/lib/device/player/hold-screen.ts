import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { stayAwake } from '../stay-awake';

/** While an element is on the page, the screen stays awake, and cannot be zoomed or scrolled. */
export const holdScreen: Attachment<HTMLElement> = (element) => {
  const refuse = (event: Event): void => event.preventDefault();
  const stops = [
    stayAwake(),
    // Safari's pinch, a trackpad's pinch, and the long-press menu.
    ...['gesturestart', 'wheel', 'contextmenu'].map((type) =>
      on(element, type, refuse, { passive: false }),
    ),
  ];
  return () => stops.forEach((stop) => stop());
};
