/** A module hook that gives the scripts the stand-in for k6's own modules. */
export function resolve(specifier, context, next) {
  const isK6 = /^k6(\/(http|metrics|data))?$/.test(specifier);
  return next(isK6 ? new URL("k6-in-node.js", import.meta.url).href : specifier, context);
}
