/** A first name for this device. An iPad's Safari calls itself a Mac, but has a touch screen. */
export function deviceName(): string {
  const isIpad = /iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;
  return isIpad ? 'iPad' : 'Browser';
}
