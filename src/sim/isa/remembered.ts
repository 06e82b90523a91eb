/** The same parser, run once for each input: a table repeats its pieces hundreds of times, and is read at every start. */
export function remembered<Input, Result>(parse: (input: Input) => Result): (input: Input) => Result {
  const results = new Map<Input, Result>();
  return (input) => {
    if (!results.has(input)) results.set(input, parse(input));
    return results.get(input) as Result;
  };
}
