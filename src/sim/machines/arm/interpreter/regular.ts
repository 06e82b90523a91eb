import { aluOperation } from '../execute/alu.ts';
import { isDataOperation, type Operation } from '../operation.ts';

/** A first key that no table uses, so that an engine gives these objects shapes of their own. */
type Regular = Operation & { readonly isRegular?: true };

/**
 * Gives each common operation one shape, small integers and true booleans, whichever row built it. Their executors
 * rely on that, and test a flag with `=== true`, which costs an engine the least.
 */
export function regular(operation: Operation): Regular {
  const isRegular = true;
  switch (operation.op) {
    case 'load':
    case 'store': {
      const { op, size, signed, rt, rt2 = rt + 1, rn, offset, subtract, index = 'offset' } = operation;
      return {
        isRegular,
        op,
        size: (size | 0) as typeof size,
        signed: !!signed,
        rt: rt | 0,
        rt2: rt2 & 15,
        rn: rn | 0,
        offset,
        subtract: !!subtract,
        index,
      };
    }
    case 'loadMultiple':
    case 'storeMultiple': {
      const { op, rn, list, decrement, before, writeback, user } = operation;
      return {
        isRegular,
        op,
        rn: rn | 0,
        list: list | 0,
        decrement: !!decrement,
        before: !!before,
        writeback: !!writeback,
        user: !!user,
      };
    }
    case 'branch': {
      const { op, target, link, exchange } = operation;
      return { isRegular, op, target: target >>> 0, link: !!link, exchange: !!exchange };
    }
    case 'branchExchange':
      return { isRegular, op: operation.op, rm: operation.rm | 0, link: !!operation.link };
    default:
      return isDataOperation(operation) ? aluOperation(operation) : operation;
  }
}
