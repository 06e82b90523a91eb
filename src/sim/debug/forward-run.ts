import { depthChange } from './calls.ts';
import type { Debugger } from './debugger.ts';
import { Lookout, type Pause, type Triggers } from './triggers.ts';

/** How far to go: as far as possible, over one instruction and any call that it makes, or out of this routine. */
export type Goal = 'on' | 'over' | 'out';

/** Work that is done a little at a time, so that its host can draw and listen in between. */
export interface Run {
  /** How many steps are worth asking for at once, if that is more than a few. */
  readonly firstStride?: number;
  /** Moves by at most `steps`, and not on from `cycleLimit`. Gives a pause once it is over. */
  advance(steps: number, cycleLimit?: number): Pause | undefined;
}

export function hasReached(goal: Goal, depth: number): boolean {
  return goal === 'over' ? depth <= 0 : goal === 'out' && depth < 0;
}

/** Runs forwards. Its first steps are recorded, for the call stack and the warnings; the rest go at full speed. */
export class ForwardRun implements Run {
  private readonly target: Debugger;
  private readonly goal: Goal;
  private readonly lookout: Lookout;
  private readonly recordedUntil: number;
  private depth = 0;

  constructor(target: Debugger, goal: Goal, triggers: Triggers, recordedSteps: number) {
    this.target = target;
    this.goal = goal;
    this.lookout = new Lookout(target.cpu, triggers);
    this.recordedUntil = goal === 'on' ? target.cpu.steps + recordedSteps : Number.POSITIVE_INFINITY;
  }

  /** Whether the rest of it could run on a copy of the CPU: it needs no records, and has no past to replay. */
  get isLong(): boolean {
    const { cpu, history } = this.target;
    return cpu.steps >= this.recordedUntil && cpu.steps === history.latest;
  }

  advance(steps: number, cycleLimit = Number.POSITIVE_INFINITY): Pause | undefined {
    const { target, lookout } = this;
    const { cpu } = target;
    const limit = cpu.steps + steps;
    const addresses = cycleLimit === Number.POSITIVE_INFINITY ? lookout.addresses : undefined;
    lookout.remember();
    while (cpu.steps < limit && cpu.cycles < cycleLimit) {
      if (cpu.steps < this.recordedUntil) {
        const record = target.step();
        if (record) this.depth += depthChange(record);
      } else target.runTo(addresses ? limit : cpu.steps + 1, addresses);
      if (cpu.waiting) return {};
      const pause = lookout.check();
      if (pause || cpu.stop || hasReached(this.goal, this.depth)) return pause ?? {};
    }
    return undefined;
  }
}
