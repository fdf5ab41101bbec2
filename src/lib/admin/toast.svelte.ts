const SHOWN_MS = 6000;

let timer: ReturnType<typeof setTimeout> | undefined;

export const currentToast = $state({ message: '' });

/** Confirms that something was done, at the foot of the page. Errors belong in a Notice. */
export function toast(message: string): void {
  currentToast.message = message;
  clearTimeout(timer);
  timer = setTimeout(() => (currentToast.message = ''), SHOWN_MS);
}
