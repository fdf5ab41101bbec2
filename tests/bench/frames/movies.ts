import { sum } from '$lib/core/lists';
import { timingsIn } from '../../support/film';
import type { TestServer } from '../../support/server';
import { MOVIE_IMAGES, movieSet, type Size } from './images';
import { runPsyPad } from './lab';
import { presentationsIn } from './observations';

/** A frame is dropped when its refresh does not bring the movie's next image. */
export async function playMovies(server: TestServer, size: Size, trials: number) {
  const schedule = { trials, shown: MOVIE_IMAGES, window: MOVIE_IMAGES + 1, pause: 30 };
  const { samples, log } = await runPsyPad(server, movieSet(size, 4), schedule);
  const dropped = presentationsIn(samples).map((showings) => {
    const seen = showings.filter(({ refreshes }) => refreshes > 0).length;
    return Math.max(MOVIE_IMAGES, sum(showings.map(({ refreshes }) => refreshes))) - seen;
  });
  const timings = timingsIn(log);
  return {
    ...size,
    frames: trials * MOVIE_IMAGES,
    dropped: sum(dropped),
    droppedShare: sum(dropped) / (trials * MOVIE_IMAGES),
    missesNotLogged: timings.filter(
      ({ framesDropped }, trial) => !framesDropped && dropped[trial] !== 0,
    ).length,
    pausesThatGrew: timings.filter(({ pauseExtraFrames }) => pauseExtraFrames > 0).length,
  };
}
