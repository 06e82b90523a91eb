import type { Breakpoints } from '../run/cpu.ts';
import type { StepRecord } from '../run/record.ts';
import type { CallState } from './calls.ts';

/** After this many steps in a row with no new instruction, there is nothing more to learn from recording. */
const FAMILIAR_STEPS = 2000;

/** The code that one call has run so far. Its return is not among that, so a run that stays there cannot pass it. */
export class Routine {
  /** The call stack while its own code runs. */
  readonly calls: CallState;
  /** Whether its own code has come round again, and not only that of what it calls. */
  isLooping = false;
  private readonly ran = new Set<number>();
  private readonly own = new Set<number>();
  private readonly called = new Set<number>();
  private isRecursive = false;
  private familiarSteps = 0;
  private fence: Breakpoints | undefined;

  constructor(calls: CallState) {
    this.calls = calls;
  }

  owns(address: number): boolean {
    return this.own.has(address);
  }

  /** Takes in a step of its own, or of something that it called. */
  note({ address, decoded, flow }: StepRecord, isOwn: boolean): void {
    const [here, elsewhere] = isOwn ? [this.own, this.called] : [this.called, this.own];
    this.isRecursive ||= elsewhere.has(address);
    here.add(address);
    if (flow === 'call') {
      // An interrupt's entry has the address of an instruction that is yet to run.
      if (!decoded) return;
      here.add(address + decoded.size);
    }
    if (this.ran.has(address)) {
      this.familiarSteps++;
      this.isLooping ||= isOwn;
      return;
    }
    this.ran.add(address);
    [this.familiarSteps, this.fence] = [0, undefined];
  }

  /** Whether the steps from an address can go unrecorded. In recursion, the PC would not tell which call it is in. */
  canHurryFrom(address: number): boolean {
    return this.familiarSteps >= FAMILIAR_STEPS && !this.isRecursive && this.ran.has(address);
  }

  /** Asks for recorded steps again, for a while. */
  slowDown(): void {
    this.familiarSteps = 0;
  }

  /** The reader's breakpoints, and every address that it has not run. */
  fenceWith(breakpoints: Breakpoints): Breakpoints {
    if (this.fence) return this.fence;
    const ran = new Set(this.ran);
    this.fence = { has: (address) => !ran.has(address) || breakpoints.has(address) };
    return this.fence;
  }
}
