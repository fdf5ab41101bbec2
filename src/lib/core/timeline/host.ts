import type { SoundName } from '../image-set/outline';
import type { Presentation } from './scene';

/** What the timeline needs of whatever runs it: an iPad, the preview or a simulation. */
export interface TimelineHost {
  /** Takes one line of the log. */
  write(line: string): void;
  /** Whether an image can be drawn at once. Until frame 0 can, the pause grows. */
  isReady(presentation: Presentation, frame: number): boolean;
  play?(sound: SoundName): void;
  /** A stimulus is appearing on this refresh. */
  onset?(question: number): void;
  /** A presentation has its outcome and all of its lines, and can be stored. */
  checkpoint?(): void;
}
