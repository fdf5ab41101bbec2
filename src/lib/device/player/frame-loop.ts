import type { Config } from '$lib/core/config/config';
import type { SoundName } from '$lib/core/image-set/outline';
import type { Ending, TimelineHost } from '$lib/core/timeline/host';
import type { Progress } from '$lib/core/timeline/progress';
import type { Controls, Scene, Touch } from '$lib/core/timeline/scene';
import { Timeline } from '$lib/core/timeline/timeline';
import type { ImageCache } from './image-cache';
import { LookAhead } from './look-ahead';
import type { Recorder } from './recorder';

export interface FrameLoopSetup {
  config: Config;
  progress: Progress;
  refreshHz: number;
  cache: ImageCache;
  recorder: Recorder;
  resumed: boolean;
  showStimulus(image?: ImageBitmap, secondaryImage?: number | null): void;
  showControls(controls: Controls): void;
  play(sound: SoundName): void;
  /** Called once the onset's frame is on its way to the screen. */
  onset(question: number): void;
  close(how: Ending): void;
}

/**
 * Runs a test from Begin until it ends or is stopped. The frame callback only swaps what is ready:
 * storing, looking ahead and the camera come after it.
 */
export class FrameLoop {
  private readonly lookAhead: LookAhead;
  private timeline: Timeline | null = null;
  private drawn: Scene['stimulus'] = null;
  /** `preparing` lasts from an answer until it is stored and the next steps are worked out. */
  private state: 'preparing' | 'prepared' | 'asking' | 'stopped' = 'preparing';
  private request: number;

  constructor(private readonly setup: FrameLoopSetup) {
    this.lookAhead = new LookAhead(setup.cache, setup.config, setup.refreshHz);
    this.request = requestAnimationFrame(this.frame);
    void this.prepare();
  }

  touch(touch: Touch): void {
    this.timeline?.touch(touch);
  }

  stop(): void {
    this.state = 'stopped';
    cancelAnimationFrame(this.request);
    this.setup.showStimulus();
    this.setup.showControls('none');
  }

  private readonly frame = (nowMs: number): void => {
    this.request = requestAnimationFrame(this.frame);
    this.timeline ??= this.startTimeline(nowMs);
    const { stimulus, controls } = this.timeline.frame(nowMs);
    const { drawn, setup } = this;
    setup.showControls(controls);
    if (stimulus?.presentation === drawn?.presentation && stimulus?.frame === drawn?.frame) return;

    this.drawn = stimulus;
    if (stimulus) {
      const { presentation, frame } = stimulus;
      setup.showStimulus(setup.cache.get({ ...presentation, frame }), presentation.secondaryImage);
    } else {
      setup.showStimulus();
    }
    if (drawn && this.state === 'asking') {
      this.afterFrame(
        () => this.state === 'asking' && this.lookAhead.showing(this.drawn?.frame ?? null),
      );
    }
  };

  private startTimeline(startMs: number): Timeline {
    const { config, progress, refreshHz, recorder, resumed } = this.setup;
    const startEpochMs = Date.now();
    const sinceBeginMs = resumed ? startEpochMs - recorder.test.beginEpochMs : 0;
    const host = this.host();
    return new Timeline({ config, progress, host, refreshHz, startMs, startEpochMs, sinceBeginMs });
  }

  private host(): TimelineHost {
    const { recorder, cache, play, onset, close } = this.setup;
    return {
      play,
      close,
      write: (line) => recorder.write(line),
      isReady: (presentation, frame) =>
        this.state === 'asking'
          ? cache.get({ ...presentation, frame }) !== undefined
          : this.state === 'prepared' && this.lookAhead.readyForOnset,
      onset: (question) => {
        this.state = 'asking';
        this.afterFrame(() => onset(question));
      },
      checkpoint: () => {
        this.state = 'preparing';
        this.afterFrame(() => this.prepare());
      },
    };
  }

  private async prepare(): Promise<void> {
    const stored = this.setup.recorder.save();
    this.lookAhead.prepare(this.setup.progress);
    await stored;
    if (this.state === 'preparing') this.state = 'prepared';
  }

  private afterFrame(work: () => unknown): void {
    setTimeout(() => this.state === 'stopped' || work());
  }
}
