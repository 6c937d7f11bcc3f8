import type { Random } from "../core/random.ts";
import type { Timer } from "../core/scheduler.ts";
import type { CallRequest } from "./signals.ts";
import type { Site } from "./site.ts";

/**
 * The police, roads and schools who share the site. Calls arrive at random (Poisson), last an
 * exponential time, and each has a talkgroup to itself, which is what Erlang C assumes.
 */
export class OtherUsers {
  readonly #site: Site;
  readonly #random: Random;
  /** Names are reused, so that a long run does not collect them. */
  readonly #idle: string[] = [];
  #named = 0;
  #waiting = 0;

  constructor(site: Site, random: Random) {
    this.#site = site;
    this.#random = random;
  }

  /** Offers `erlangs` of traffic until cancelled. */
  offer(erlangs: number): Timer {
    const { scheduler, settings } = this.#site;
    let next: Timer | undefined;
    const arrive = (): void => {
      next = scheduler.after(this.#random.exponential(settings.otherUsersCallMs / erlangs), () => {
        this.call();
        arrive();
      });
    };
    if (erlangs > 0) arrive();
    return { cancel: () => next?.cancel() };
  }

  /** One call, now, unless too many are waiting. Its caller does not try again if it is denied or cut. */
  call(): void {
    const { controller, scheduler, settings } = this.#site;
    if (this.#waiting >= settings.otherUsersWaiting) return;
    this.#waiting++;
    const name = this.#idle.pop() ?? `Other ${++this.#named}`;
    const talkMs = this.#random.exponential(settings.otherUsersCallMs);
    let talking: Timer | undefined;
    const finish = (): void => {
      talking?.cancel();
      scheduler.after(settings.hangTimeMs + settings.recentUserMs + 1, () => this.#idle.push(name));
    };
    const request: CallRequest = {
      radio: name,
      isConsole: false,
      emergency: false,
      talkgroups: [name],
      held: true,
      permit: () => {
        this.#waiting--;
        talking = scheduler.after(talkMs, () => {
          controller.unkey(request);
          finish();
        });
      },
      wait: () => {},
      callBack: () => {},
      deny: () => {
        this.#waiting--;
        finish();
      },
      cut: finish,
    };
    controller.request(request);
  }
}
