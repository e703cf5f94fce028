// Drives the stage's CSS animations from one clock, so that they can be slowed down and scrubbed together.
import { onUnmounted, reactive } from 'vue';

/** One element's part in the motion. Times are in ms. */
export interface Track {
  name: string;
  delay: number;
  /** Of one round. */
  duration: number;
  end: number;
  easing: string;
  direction: PlaybackDirection;
}

export interface Player {
  tracks: Track[];
  time: number;
  length: number;
  isPlaying: boolean;
  /** Takes over the animations that are on the stage now, and holds them at their end. */
  load(stage: Element): void;
  seek(time: number): void;
  /** From where it is, or from the start if that is the end. */
  play(speed: number): void;
}

/** How much of an endless animation the timeline shows. It is even, so that one that alternates loops smoothly. */
const ENDLESS_ROUNDS = 2;

function toTrack(effect: KeyframeEffect): Track {
  const { delay, duration, iterations, direction } = effect.getComputedTiming() as Required<EffectTiming> & {
    duration: number;
  };
  return {
    name: (effect.target as HTMLElement).dataset.name!,
    delay,
    duration,
    end: delay + duration * (isFinite(iterations) ? iterations : ENDLESS_ROUNDS),
    easing: getComputedStyle(effect.target!).animationTimingFunction,
    direction,
  };
}

export function usePlayer(): Player {
  let animations: CSSAnimation[] = [];
  let frame = 0;

  function show(time: number): void {
    player.time = time;
    for (const animation of animations) animation.currentTime = time;
  }

  const player: Player = reactive({
    tracks: [],
    time: 0,
    length: 0,
    isPlaying: false,

    load(stage: Element) {
      animations = stage.getAnimations({ subtree: true }) as CSSAnimation[];
      for (const animation of animations) animation.pause();
      player.tracks = animations
        .filter(({ animationName }) => animationName.endsWith('-keyframes'))
        .map(({ effect }) => toTrack(effect as KeyframeEffect));
      // In whole steps of the slider.
      player.length = 10 * Math.ceil(Math.max(0, ...player.tracks.map(({ end }) => end)) / 10 - 1e-6);
      player.seek(player.length);
    },

    seek(time: number) {
      cancelAnimationFrame(frame);
      player.isPlaying = false;
      show(time);
    },

    play(speed: number) {
      player.seek(player.time < player.length ? player.time : 0);
      player.isPlaying = true;
      const loops = player.length > 0 && animations.some(({ effect }) => effect!.getTiming().iterations === Infinity);
      const lastStart = Math.max(0, ...player.tracks.map(({ delay }) => delay));
      const round = ENDLESS_ROUNDS * (player.tracks[0]?.duration ?? 0);
      let last: number | undefined;
      const tick = (now: number): void => {
        const time = player.time + (now - (last ?? now)) * speed;
        last = now;
        if (time >= player.length && !(loops && round)) return player.seek(player.length);
        show(time < player.length ? time : lastStart + ((time - lastStart) % round));
        frame = requestAnimationFrame(tick);
      };
      frame = requestAnimationFrame(tick);
    },
  });

  onUnmounted(() => cancelAnimationFrame(frame));
  return player;
}
