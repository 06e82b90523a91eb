import type { Decoded } from '../../../isa/decode.ts';
import type { Message } from '../../../text/catalogue.ts';
import { ALWAYS, LR, PC, SP } from '../cells.ts';
import type { AluOperation } from '../execute/alu.ts';
import { TRUTH_TABLES } from '../execute/conditions.ts';
import type { Executor } from '../execute/executor.ts';
import type { DataOperation, Operation } from '../operation.ts';

/** One decoded instruction at one address, with all that the run loop needs worked out. */
export class Slot {
  readonly address: number;
  readonly thumb: number;
  /** ITSTATE before it, and after it unless it is an IT. */
  readonly it: number;
  readonly itAfter: number;
  readonly operation: Operation;
  run: Executor;
  /** The address after it. */
  following = 0;
  /** What it reads as R15. */
  pcValue = 0;
  condition = ALWAYS;
  truthTable = TRUTH_TABLES[ALWAYS];
  /** Without the refill of the pipeline that a jump adds. */
  cycles = 1;
  /** What running on would meet, when that is not more code. */
  edge: 'data' | 'nothing' | undefined = undefined;
  /** The instruction after it, once the run loop knows that it may go straight there. */
  next: Slot | undefined = undefined;
  /** Counts down to translation. */
  heat = 0;
  decoded: Decoded | undefined = undefined;
  /** Its operation again, if that is a data operation which always runs, outside an IT block, and ignores the PC. */
  calculation: AluOperation | undefined = undefined;
  /** Whether it is a load or a store that always runs, outside an IT block, and cannot jump. */
  isPlainTransfer = false;
  /** Whether it is a B outside an IT block, and then where it leads, once the run loop may go straight there. */
  isPlainBranch = false;
  taken: Slot | undefined = undefined;
  /** Whether its memory has been written since it was decoded. */
  isStale = false;
  isRoutine = false;
  /** What a trace calls it, if the table does not. */
  event: Message | undefined = undefined;

  constructor(address: number, thumb: number, it: number, operation: Operation, run: Executor) {
    this.address = address;
    this.thumb = thumb;
    this.it = it;
    this.itAfter = (it & 7) === 0 ? 0 : (it & 0xe0) | ((it << 1) & 0x1f);
    this.operation = operation;
    this.run = run;
  }

  /** ITSTATE when it has run without jumping. */
  get nextIt(): number {
    return this.operation.op === 'it' ? this.operation.state : this.itAfter;
  }
}

export function ignoresPc({ rd, rn, src }: DataOperation): boolean {
  return ![rd, rn, src.rm, src.rs].includes(PC);
}

/** Whether it is a load or a store that does not write the PC. */
export function transfersInPlace(operation: Operation): boolean {
  switch (operation.op) {
    case 'load':
    case 'store':
      return ![
        operation.rt,
        operation.size === 8 && operation.rt2,
        operation.index !== 'offset' && operation.rn,
      ].includes(PC);
    case 'loadMultiple':
    case 'storeMultiple':
      return operation.list >> PC === 0 && operation.rn !== PC;
    default:
      return false;
  }
}

/** Whether it is a call or a return by its form alone. */
export function flowOf(operation: Operation): 'call' | 'return' | 'jump' {
  switch (operation.op) {
    case 'branch':
      return operation.link ? 'call' : 'jump';
    case 'branchExchange':
      return operation.link ? 'call' : operation.rm === LR ? 'return' : 'jump';
    case 'linkSuffix':
    case 'svc':
      return 'call';
    case 'loadMultiple':
      return 'return';
    case 'load':
      return operation.rn === SP ? 'return' : 'jump';
    case 'mov':
      return operation.src.kind === 'shifted' && operation.src.rm === LR ? 'return' : 'jump';
    case 'sub':
      return operation.rn === LR ? 'return' : 'jump';
    default:
      return 'jump';
  }
}

/** Whether it is a call, or a jump to an address that it works out, which may prove a call or a return. */
export function mayCallOrReturn(operation: Operation): boolean {
  switch (operation.op) {
    case 'branch':
      return Boolean(operation.link);
    case 'branchExchange':
    case 'linkSuffix':
    case 'svc':
      return true;
    case 'load':
    case 'loadMultiple':
      return !transfersInPlace(operation);
    default:
      return 'rd' in operation && operation.rd === PC;
  }
}

/** Whether, once it has jumped to itself, it would do so for ever and change nothing more. */
export function repeatsUnchanged(operation: Operation): boolean {
  switch (operation.op) {
    case 'branch':
    case 'branchExchange':
      return !operation.link;
    case 'load':
      return operation.rt === PC && operation.index !== 'pre' && operation.index !== 'post';
    default:
      return 'rd' in operation && operation.rd === PC && !('s' in operation && operation.s);
  }
}
