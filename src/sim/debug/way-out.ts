import type { Breakpoints } from '../run/cpu.ts';
import type { StepRecord } from '../run/record.ts';
import { depthChange } from './calls.ts';
import type { Debugger } from './debugger.ts';
import { Routine } from './routine.ts';

/** Each of them looks at every recorded step. */
const MOST_ROUTINES = 8;

/** Follows the routine that is running until it returns, and passes the loops on the way at full speed. */
export class WayOut {
  private readonly target: Debugger;
  /** That routine, and then the calls in progress inside it. */
  private readonly routines: Routine[];
  /** How many more calls are in progress. While `isLost`, it may be more still. */
  private depth = 0;
  private isLost = false;

  constructor(target: Debugger) {
    this.target = target;
    this.routines = [new Routine(target.calls)];
  }

  /** Takes in a recorded step, and says whether it was the return. */
  follow(record: StepRecord): boolean {
    const { routines } = this;
    for (const routine of routines) routine.note(record, this.depth === 0 && routine === routines.at(-1));
    const change = depthChange(record);
    if (this.depth === 0 && change < 0) routines.pop();
    else if (this.depth === 0 && change > 0 && routines.length < MOST_ROUTINES) {
      routines.push(new Routine(this.target.calls));
    } else this.depth += change;
    if (this.isLost && this.depth <= 1) this.findBearings();
    return routines.length === 0;
  }

  /** Runs unrecorded for as long as the code is familiar, and says whether it was. */
  hurry(limit: number, breakpoints: Breakpoints): boolean {
    const { target, routines } = this;
    const ready = routines.filter((routine) => routine.canHurryFrom(target.cpu.pc));
    // The innermost keeps most of the call stack, but a loop around it would have to be recorded in every turn.
    const chosen = ready.find(({ isLooping }) => isLooping) ?? ready.at(-1);
    if (!chosen) return false;
    routines.length = routines.indexOf(chosen) + 1;
    if (target.runWithin(limit, chosen.fenceWith(breakpoints))) for (const routine of routines) routine.slowDown();
    this.findBearings();
    return true;
  }

  /** After unrecorded steps, the depth is known again once the PC is in the last routine's own code. */
  private findBearings(): void {
    const routine = this.routines[this.routines.length - 1];
    this.isLost = !routine.owns(this.target.cpu.pc);
    this.depth = Number(this.isLost);
    if (!this.isLost) this.target.restoreCalls(routine.calls);
  }
}
