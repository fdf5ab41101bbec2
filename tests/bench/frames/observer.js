// Runs in the page before either program, and knows nothing of them. On every frame, after all
// frame callbacks and just before the browser paints, it reads the colour in the screen's middle.
(() => {
  const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  let samples = [];
  let frameMs = 0;

  function colourInMiddle() {
    const shown = document
      .elementsFromPoint(innerWidth / 2, innerHeight / 2)
      .find((one) => one.matches('canvas, img') && one.checkVisibility({ opacityProperty: true }));
    const [width, height] = [
      shown?.naturalWidth ?? shown?.width,
      shown?.naturalHeight ?? shown?.height,
    ];
    if (!width) return [0, 0];
    probe.clearRect(0, 0, 1, 1);
    probe.drawImage(shown, width >> 1, height >> 1, 1, 1, 0, 0, 1, 1);
    return probe.getImageData(0, 0, 1, 1).data;
  }

  // Resize observers are the last scripts to run in a frame, and each call to observe fires one.
  const lastInFrame = new ResizeObserver(() => {
    const [red, green] = colourInMiddle();
    samples.push({ frameMs, drawnMs: performance.now(), image: red === 255 ? green : null });
  });

  function frame(nowMs) {
    requestAnimationFrame(frame);
    frameMs = nowMs;
    lastInFrame.disconnect();
    lastInFrame.observe(document.documentElement);
  }

  window.observer = {
    start: () => void requestAnimationFrame(frame),
    take() {
      const taken = samples;
      samples = [];
      return JSON.stringify(taken);
    },
  };
})();
