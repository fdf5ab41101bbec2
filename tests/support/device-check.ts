import type { DeviceCheck } from '$lib/core/device-check';

export const GOOD_CHECK: DeviceCheck = {
  refreshHz: 60,
  movieFrames: 1000,
  droppedFrames: 0,
  clockStepMs: 0.02,
  pixelError: 0,
  widthPx: 2160,
  heightPx: 1620,
  pixelRatio: 2,
};
