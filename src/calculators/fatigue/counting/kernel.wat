;; The counter's inner loops, two samples at a time and without a branch for each sample.
;; `node scripts/embed-kernel.mjs` turns this into kernel-bytes.ts. Addresses are in bytes; each array has 32 spare
;; numbers at its end, which may be read but never count.
(module
  (memory (export "memory") 17 17)

  ;; Of a multiple of 4 samples: Σd and Σd² with d = (sample − origin)·scale, the least and the greatest.
  ;; Each comes as two halves, for the caller to join.
  (func (export "sums") (param $at i32) (param $end i32) (param $origin f64) (param $scale f64) (param $into i32)
    (local $one v128) (local $other v128) (local $sum v128) (local $squares v128) (local $min v128) (local $max v128)
    (local.set $min (f64x2.splat (f64.const inf)))
    (local.set $max (f64x2.splat (f64.const -inf)))
    (block $done (loop $next
      (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
      (local.set $one (v128.load (local.get $at)))
      (local.set $other (v128.load offset=16 (local.get $at)))
      (local.set $min (f64x2.pmin (local.get $min) (f64x2.pmin (local.get $one) (local.get $other))))
      (local.set $max (f64x2.pmax (local.get $max) (f64x2.pmax (local.get $one) (local.get $other))))
      (local.set $one
        (f64x2.mul (f64x2.sub (local.get $one) (f64x2.splat (local.get $origin))) (f64x2.splat (local.get $scale))))
      (local.set $other
        (f64x2.mul (f64x2.sub (local.get $other) (f64x2.splat (local.get $origin))) (f64x2.splat (local.get $scale))))
      (local.set $sum (f64x2.add (local.get $sum) (f64x2.add (local.get $one) (local.get $other))))
      (local.set $squares (f64x2.add (local.get $squares)
        (f64x2.add (f64x2.mul (local.get $one) (local.get $one)) (f64x2.mul (local.get $other) (local.get $other)))))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (br $next)))
    (v128.store (local.get $into) (local.get $sum))
    (v128.store offset=16 (local.get $into) (local.get $squares))
    (v128.store offset=32 (local.get $into) (local.get $min))
    (v128.store offset=48 (local.get $into) (local.get $max)))

  ;; Copies the numbers that the bits of a mask choose among the 32 at an address. Gives the end of the copies.
  ;; It copies four at a time, so that the loop's end is easier to predict, and may write four beyond that end.
  (func $gather (param $at i32) (param $mask i32) (param $into i32) (result i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $into) (i32.shl (i32.popcnt (local.get $mask)) (i32.const 3))))
    (loop $next
      (f64.store offset=0 (local.get $into)
        (f64.load (i32.add (local.get $at) (i32.shl (i32.ctz (local.get $mask)) (i32.const 3)))))
      (local.set $mask (i32.and (local.get $mask) (i32.sub (local.get $mask) (i32.const 1))))
      (f64.store offset=8 (local.get $into)
        (f64.load (i32.add (local.get $at) (i32.shl (i32.ctz (local.get $mask)) (i32.const 3)))))
      (local.set $mask (i32.and (local.get $mask) (i32.sub (local.get $mask) (i32.const 1))))
      (f64.store offset=16 (local.get $into)
        (f64.load (i32.add (local.get $at) (i32.shl (i32.ctz (local.get $mask)) (i32.const 3)))))
      (local.set $mask (i32.and (local.get $mask) (i32.sub (local.get $mask) (i32.const 1))))
      (f64.store offset=24 (local.get $into)
        (f64.load (i32.add (local.get $at) (i32.shl (i32.ctz (local.get $mask)) (i32.const 3)))))
      (local.set $mask (i32.and (local.get $mask) (i32.sub (local.get $mask) (i32.const 1))))
      (local.set $into (i32.add (local.get $into) (i32.const 32)))
      (br_if $next (local.get $mask)))
    (local.get $end))

  ;; Copies each sample after which the direction changes. The first sample only starts the comparison, and the spare
  ;; ones repeat the last. Gives the end of the copies, plus 1 if the samples end rising.
  (func (export "reversals") (param $at i32) (param $end i32) (param $wasRising i32) (param $into i32) (result i32)
    (local $up i32) (local $notDown i32) (local $pair i32) (local $rising i64)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (loop $block
      (local.set $pair (i32.add (local.get $at) (i32.const 256)))
      (loop $next
        (local.set $pair (i32.sub (local.get $pair) (i32.const 32)))
        (local.set $a (v128.load (local.get $pair)))
        (local.set $b (v128.load offset=8 (local.get $pair)))
        (local.set $c (v128.load offset=16 (local.get $pair)))
        (local.set $d (v128.load offset=24 (local.get $pair)))
        (local.set $up (i32.or (i32.shl (local.get $up) (i32.const 4))
          (i32.or (i64x2.bitmask (f64x2.lt (local.get $a) (local.get $b)))
            (i32.shl (i64x2.bitmask (f64x2.lt (local.get $c) (local.get $d))) (i32.const 2)))))
        (local.set $notDown (i32.or (i32.shl (local.get $notDown) (i32.const 4))
          (i32.or (i64x2.bitmask (f64x2.le (local.get $a) (local.get $b)))
            (i32.shl (i64x2.bitmask (f64x2.le (local.get $c) (local.get $d))) (i32.const 2)))))
        (br_if $next (i32.ne (local.get $pair) (local.get $at))))
      ;; A rise makes a carry and a plateau passes it on, so the carries of an addition are the directions.
      (local.set $rising (i64.xor
        (i64.add (i64.add (i64.extend_i32_u (local.get $up)) (i64.extend_i32_u (local.get $notDown)))
          (i64.extend_i32_u (local.get $wasRising)))
        (i64.extend_i32_u (i32.xor (local.get $up) (local.get $notDown)))))
      (local.set $wasRising (i32.wrap_i64 (i64.shr_u (local.get $rising) (i64.const 32))))
      (local.set $into (call $gather (local.get $at)
        (i32.wrap_i64 (i64.xor (local.get $rising) (i64.shr_u (local.get $rising) (i64.const 1))))
        (local.get $into)))
      (br_if $block (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 256))) (local.get $end))))
    (i32.add (local.get $into) (local.get $wasRising)))

  ;; Takes out of the turning points each pair B, C that its own neighbours close: D reaches B, and C falls short of A.
  ;; No two such pairs share a point. The spare numbers are NaN. `sense` is 1 if the first point is a maximum, else −1.
  ;; Gives the number of pairs, whose ends are copied to `from` and `to`; the other points go to `kept`.
  (func (export "peel") (param $at i32) (param $end i32) (param $sense f64) (param $from i32) (param $to i32)
    (param $kept i32) (result i32)
    (local $signs v128) (local $pair i32) (local $reaches i32) (local $reached i32)
    (local $closes i32) (local $closed i32) (local $size i32)
    (local.set $signs (f64x2.replace_lane 1 (f64x2.splat (local.get $sense)) (f64.neg (local.get $sense))))
    (local.set $reached (i32.const 1))
    (loop $block
      (local.set $pair (i32.add (local.get $at) (i32.const 256)))
      (loop $next
        (local.set $pair (i32.sub (local.get $pair) (i32.const 16)))
        (local.set $reaches (i32.or (i32.shl (local.get $reaches) (i32.const 2))
          (i64x2.bitmask (f64x2.le (f64x2.mul (v128.load (local.get $pair)) (local.get $signs))
            (f64x2.mul (v128.load offset=16 (local.get $pair)) (local.get $signs))))))
        (br_if $next (i32.ne (local.get $pair) (local.get $at))))
      (local.set $closes (i32.and (local.get $reaches)
        (i32.xor (i32.or (i32.shl (local.get $reaches) (i32.const 1)) (local.get $reached)) (i32.const -1))))
      (drop (call $gather (local.get $at) (local.get $closes) (i32.add (local.get $from) (local.get $size))))
      (local.set $size (i32.sub
        (call $gather (i32.add (local.get $at) (i32.const 8)) (local.get $closes) (i32.add (local.get $to) (local.get $size)))
        (local.get $to)))
      (local.set $kept (call $gather (local.get $at)
        (i32.xor (i32.or (i32.or (local.get $closes) (i32.shl (local.get $closes) (i32.const 1))) (local.get $closed))
          (i32.const -1))
        (local.get $kept)))
      (local.set $reached (i32.shr_u (local.get $reaches) (i32.const 31)))
      (local.set $closed (i32.shr_u (local.get $closes) (i32.const 31)))
      (br_if $block (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 256))) (local.get $end))))
    (i32.shr_u (local.get $size) (i32.const 3)))

  ;; Of an even number of cycles: Σ(amplitude/top)^m for a whole m from 1, and the largest amplitude, each as two halves.
  (func (export "powers") (param $from i32) (param $to i32) (param $bytes i32) (param $top f64) (param $m i32)
    (local $at i32) (local $x v128) (local $product v128) (local $sum v128) (local $max v128)
    (loop $next
      (local.set $x (f64x2.mul (v128.const f64x2 0.5 0.5) (f64x2.abs (f64x2.sub
        (v128.load (i32.add (local.get $from) (local.get $at))) (v128.load (i32.add (local.get $to) (local.get $at)))))))
      (local.set $max (f64x2.pmax (local.get $max) (local.get $x)))
      (local.set $x (f64x2.div (local.get $x) (f64x2.splat (local.get $top))))
      (local.set $product (select (local.get $x) (v128.const f64x2 1 1) (i32.and (local.get $m) (i32.const 1))))
      (local.set $x (f64x2.mul (local.get $x) (local.get $x)))
      (if (i32.and (local.get $m) (i32.const 2)) (then (local.set $product (f64x2.mul (local.get $product) (local.get $x)))))
      (local.set $x (f64x2.mul (local.get $x) (local.get $x)))
      (if (i32.and (local.get $m) (i32.const 4)) (then (local.set $product (f64x2.mul (local.get $product) (local.get $x)))))
      (local.set $x (f64x2.mul (local.get $x) (local.get $x)))
      (if (i32.and (local.get $m) (i32.const 8)) (then (local.set $product (f64x2.mul (local.get $product) (local.get $x)))))
      (local.set $sum (f64x2.add (local.get $sum) (local.get $product)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $bytes))))
    (v128.store (i32.const 0) (local.get $sum))
    (v128.store (i32.const 16) (local.get $max)))

  ;; Writes each cycle's from-to cell and then its range-mean cell, as 32-bit numbers.
  (func (export "cycleCells") (param $from i32) (param $to i32) (param $bytes i32)
    (param $lower f64) (param $perWidth f64) (param $size i32) (param $into i32)
    (local $lowers v128) (local $perWidths v128) (local $border v128) (local $last v128)
    (local $at i32) (local $start v128) (local $end v128) (local $range v128) (local $mean v128)
    (local.set $lowers (f64x2.splat (local.get $lower)))
    (local.set $perWidths (f64x2.splat (local.get $perWidth)))
    (local.set $border (f64x2.splat (f64.const 1e-9)))
    (local.set $last (f64x2.splat (f64.convert_i32_s (i32.sub (local.get $size) (i32.const 1)))))
    (loop $next
      (local.set $start (f64x2.add (local.get $border)
        (f64x2.mul (f64x2.sub (v128.load (i32.add (local.get $from) (local.get $at))) (local.get $lowers)) (local.get $perWidths))))
      (local.set $end (f64x2.add (local.get $border)
        (f64x2.mul (f64x2.sub (v128.load (i32.add (local.get $to) (local.get $at))) (local.get $lowers)) (local.get $perWidths))))
      (local.set $range (f64x2.add (f64x2.abs (f64x2.sub (local.get $start) (local.get $end)))
        (f64x2.add (v128.const f64x2 0.5 0.5) (local.get $border))))
      (local.set $mean (f64x2.mul (f64x2.add (local.get $start) (local.get $end)) (v128.const f64x2 0.5 0.5)))
      (v128.store (i32.add (local.get $into) (local.get $at)) (i32x4.add
        (i32x4.mul (i32x4.splat (local.get $size)) (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (i32x4.trunc_sat_f64x2_s_zero (f64x2.pmax (f64x2.pmin (local.get $start) (local.get $last)) (v128.const i64x2 0 0)))
          (i32x4.trunc_sat_f64x2_s_zero (f64x2.pmax (f64x2.pmin (local.get $range) (local.get $last)) (v128.const i64x2 0 0)))))
        (i8x16.shuffle 0 1 2 3 16 17 18 19 4 5 6 7 20 21 22 23
          (i32x4.trunc_sat_f64x2_s_zero (f64x2.pmax (f64x2.pmin (local.get $end) (local.get $last)) (v128.const i64x2 0 0)))
          (i32x4.trunc_sat_f64x2_s_zero (f64x2.pmax (f64x2.pmin (local.get $mean) (local.get $last)) (v128.const i64x2 0 0))))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $bytes)))))

  ;; Writes the Markov cell of each turn of the points' classes, as 32-bit numbers. It goes on from the last turning
  ;; class and the current one, and gives the end of the cells and the new state of those two.
  (func (export "markovCells") (param $at i32) (param $count i32) (param $lower f64) (param $perWidth f64)
    (param $size i32) (param $turned i32) (param $current i32) (param $into i32) (result i32 i32 i32)
    (local $lowers v128) (local $perWidths v128) (local $border v128) (local $last v128) (local $position v128)
    (local $class i32) (local $end i32) (local $next i32) (local $rising i32) (local $now i32) (local $turns i32)
    (local.set $lowers (f64x2.splat (local.get $lower)))
    (local.set $perWidths (f64x2.splat (local.get $perWidth)))
    (local.set $border (f64x2.splat (f64.const 1e-9)))
    (local.set $last (f64x2.splat (f64.convert_i32_s (i32.sub (local.get $size) (i32.const 1)))))
    (local.set $class (local.get $into))
    (local.set $end (i32.add (local.get $into) (i32.shl (local.get $count) (i32.const 2))))
    (loop $classes
      (local.set $position (f64x2.add (local.get $border)
        (f64x2.mul (f64x2.sub (v128.load (local.get $at)) (local.get $lowers)) (local.get $perWidths))))
      (v128.store64_lane 0 (local.get $class)
        (i32x4.trunc_sat_f64x2_s_zero (f64x2.pmax (f64x2.pmin (local.get $position) (local.get $last)) (v128.const i64x2 0 0))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $classes (i32.lt_u (local.tee $class (i32.add (local.get $class) (i32.const 8))) (local.get $end))))
    (local.set $class (local.get $into))
    (local.set $rising (i32.gt_s (local.get $current) (local.get $turned)))
    (loop $cells
      (local.set $next (i32.load (local.get $class)))
      (local.set $now (i32.or (i32.shr_u (i32.sub (local.get $current) (local.get $next)) (i32.const 31))
        (i32.and (local.get $rising) (i32.eq (local.get $next) (local.get $current)))))
      (local.set $turns (i32.xor (local.get $rising) (local.get $now)))
      (i32.store (local.get $into) (i32.add (i32.mul (local.get $turned) (local.get $size)) (local.get $current)))
      (local.set $into (i32.add (local.get $into) (i32.shl (local.get $turns) (i32.const 2))))
      (local.set $rising (local.get $now))
      (local.set $turned (select (local.get $current) (local.get $turned) (local.get $turns)))
      (local.set $current (local.get $next))
      (br_if $cells (i32.lt_u (local.tee $class (i32.add (local.get $class) (i32.const 4))) (local.get $end))))
    (local.get $into) (local.get $turned) (local.get $current)))
