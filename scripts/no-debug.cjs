/** Stands in for the `debug` package in the bundle: the chi-square quantile logs through it, and it needs Node's `tty`. */
module.exports = () => () => {};
