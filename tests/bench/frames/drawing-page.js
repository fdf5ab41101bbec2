// Three ways to put a decoded image on a canvas. Each takes a movie's images, does what it can
// before the movie starts, and returns what is left for the frame callback.
const METHODS = {
  canvas2d(canvas) {
    const context = canvas.getContext('2d', { alpha: false });
    return (images) => (index) => {
      context.fillRect(0, 0, canvas.width, canvas.height);
      context.drawImage(images[index], 0, 0);
    };
  },

  bitmaprenderer(canvas) {
    const context = canvas.getContext('bitmaprenderer');
    return (images) => (index) => context.transferFromImageBitmap(images[index]);
  },

  webgl(canvas) {
    const gl = canvas.getContext('webgl2', { alpha: false, antialias: false, depth: false });
    const { width, height } = canvas;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
    let textures = [];
    return (images) => {
      for (const texture of textures) gl.deleteTexture(texture);
      textures = images.map((image) => {
        const texture = gl.createTexture();
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB8, gl.RGB, gl.UNSIGNED_BYTE, image);
        return texture;
      });
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      return (index) => {
        gl.framebufferTexture2D(
          gl.READ_FRAMEBUFFER,
          gl.COLOR_ATTACHMENT0,
          gl.TEXTURE_2D,
          textures[index],
          0,
        );
        gl.blitFramebuffer(
          0,
          0,
          width,
          height,
          0,
          height,
          width,
          0,
          gl.COLOR_BUFFER_BIT,
          gl.NEAREST,
        );
      };
    };
  },
};

/** Gives each frame's gap from the last, and how long it kept the main thread, painting included. */
window.drawMovies = async ({ method, png, width, height, images, movies }) => {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.style = `position: fixed; inset: 0; margin: auto; width: ${width / 2}px; height: ${height / 2}px`;
  document.body.append(canvas);
  const prepare = METHODS[method](canvas);
  const blob = await (await fetch(`data:image/png;base64,${png}`)).blob();
  const frames = [];
  for (let movie = 0; movie < movies; movie++) {
    const bitmaps = await Promise.all(
      Array.from({ length: images }, () => createImageBitmap(blob)),
    );
    const draw = prepare(bitmaps);
    await new Promise((resolve) => setTimeout(resolve, 500));
    let lastMs = await new Promise(requestAnimationFrame);
    for (let index = 0; index < images; index++) {
      const nowMs = await new Promise(requestAnimationFrame);
      const startMs = performance.now();
      draw(index);
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      frames.push({ gapMs: nowMs - lastMs, workMs: performance.now() - startMs });
      lastMs = nowMs;
    }
    for (const bitmap of bitmaps) bitmap.close();
  }
  return frames;
};
