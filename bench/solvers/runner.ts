// Warms up, limits and times every contestant by the same rules.
import { LONG_RUN_MS, median, sum } from "../shared/timing.js";
import { isClaimed, type Contestant, type Reply } from "./contestant.js";
import type { Entry } from "./problems.js";
import { Session } from "./session.js";

/** One of each common kind, so that packages are loaded and compilers have run before anything is timed. */
const WARM_UP: readonly Entry[] = [
  "y' = 3*y/x + 7*x^2",
  "y' = (5 + y^2)/(7 + x)",
  "y' + 5*y/x = 3*x*y^3",
  "(3*x + 7*y)*y' + 5*x + 3*y = 0",
  "y' + y^2 = 6/x^2",
  "y = x*y' + 7*y'^2",
  "y'^2 = 5*y^3",
  "y'' + 5*y' + 6*y = x",
  "u' = 3*v, v' = u - 2*v",
].map((equation, id) => ({ id, equation }));
const WARM_UP_LIMIT_SECONDS = 60;
/** For stopping by itself and for writing its answer, before a process is ended. */
const GRACE_SECONDS = 0.5;
/** For reading a problem and writing its answer, which are not timed, before a process is interrupted. */
const TRANSFER_SECONDS = 0.1;
export const MIN_SAMPLES = 3;

export interface Budget {
  limitSeconds: number;
  /** For repeated runs after the first. With 0 the first run is the measurement. */
  sampleSeconds: number;
  /** For more rounds of the warm-up after the first. */
  warmUpSeconds: number;
}

export class Runner {
  private session: Session | undefined;

  constructor(
    readonly contestant: Contestant,
    private readonly budget: Budget,
  ) {}

  /** Null if the contestant does not take the problem. */
  async measure(problem: Entry): Promise<Reply | null> {
    const { limitSeconds, sampleSeconds } = this.budget;
    const request = this.contestant.request(problem, limitSeconds);
    if (request === null) return null;
    const session = this.session?.isAlive ? this.session : await this.start();
    const first = await this.firstRun(session, request);
    if (first === null || first.status === "timeout" || first.ms > 1000 * limitSeconds)
      return { status: "timeout", ms: 1000 * limitSeconds, branches: [] };
    // A failure's time is compared with nothing.
    if (sampleSeconds === 0 || !isClaimed(first) || first.ms > LONG_RUN_MS) return first;

    const sampling = this.contestant.samplingRequest?.(problem, limitSeconds, sampleSeconds);
    const times: number[] = [];
    const isEnough = (): boolean =>
      sampling ? times.length > 0 : times.length >= MIN_SAMPLES && sum(times) >= 1000 * sampleSeconds;
    while (!isEnough()) {
      const { status, ms } = await session.ask(
        sampling ?? request,
        sampleSeconds + 4 * MIN_SAMPLES * (limitSeconds + GRACE_SECONDS),
      );
      if (status !== first.status) return first;
      times.push(ms);
    }
    return { ...first, ms: median(times) };
  }

  close(): void {
    this.session?.close();
  }

  /** Null if it had to be interrupted. It is then kept only if it still solves an easy problem. */
  private async firstRun(session: Session, request: string): Promise<Reply | null> {
    const { contestant } = this;
    const { limitSeconds } = this.budget;
    if (!contestant.isInterruptible) return session.ask(request, limitSeconds + GRACE_SECONDS);
    let isLate = false;
    const timer = setTimeout(
      () => {
        isLate = true;
        session.interrupt();
      },
      1000 * (limitSeconds + TRANSFER_SECONDS),
    );
    const reply = await session.ask(request, limitSeconds + GRACE_SECONDS);
    clearTimeout(timer);
    if (!isLate) return reply;
    const [easy] = this.warmUpRequests();
    if (!isClaimed(await session.ask(easy, GRACE_SECONDS))) session.close();
    return null;
  }

  private warmUpRequests(): string[] {
    return WARM_UP.flatMap((problem) => this.contestant.request(problem, WARM_UP_LIMIT_SECONDS) ?? []);
  }

  private async start(): Promise<Session> {
    const { contestant } = this;
    const session = (this.session = new Session(contestant));
    const requests = this.warmUpRequests();
    let end: number | undefined;
    do {
      for (const request of requests) await session.ask(request, WARM_UP_LIMIT_SECONDS);
      if (!session.isAlive) throw new Error(`${contestant.name} did not get through the warm-up`);
      end ??= performance.now() + 1000 * this.budget.warmUpSeconds;
    } while (performance.now() < end);
    return session;
  }
}
