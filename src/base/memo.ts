/**
 * Remembers the results for frozen objects, which are those that a cache hands out again, for as
 * long as each lives. Further arguments must make no difference.
 */
export function memoize<Subject extends object, Rest extends unknown[], Result>(
  compute: (subject: Subject, ...rest: Rest) => Result,
): (subject: Subject, ...rest: Rest) => Result {
  const results = new WeakMap<Subject, Result>();
  return (subject, ...rest) => {
    const known = results.get(subject);
    if (known !== undefined) return known;
    const result = compute(subject, ...rest);
    if (Object.isFrozen(subject)) results.set(subject, result);
    return result;
  };
}
