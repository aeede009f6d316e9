;; Row additions over GF(2), 128 bits at a time. A row is 128 bytes: one panel's share of a matrix row.
;; Addresses are byte offsets. The first 128 KiB of memory hold four tables of 256 rows each.
(module
  (import "env" "memory" (memory 2))

  ;; target = left ^ right
  (func $sum (param $target i32) (param $left i32) (param $right i32)
    (local $end i32)
    (local.set $end (i32.add (local.get $target) (i32.const 128)))
    (loop $vectors
      (v128.store (local.get $target) (v128.xor (v128.load (local.get $left)) (v128.load (local.get $right))))
      (v128.store offset=16 (local.get $target)
        (v128.xor (v128.load offset=16 (local.get $left)) (v128.load offset=16 (local.get $right))))
      (local.set $left (i32.add (local.get $left) (i32.const 32)))
      (local.set $right (i32.add (local.get $right) (i32.const 32)))
      (br_if $vectors (i32.ne (local.tee $target (i32.add (local.get $target) (i32.const 32))) (local.get $end)))))

  ;; For each (target, source) pair of row numbers from $pairs up to $end, adds the source to the target.
  (func (export "addPairs") (param $panel i32) (param $pairs i32) (param $end i32)
    (local $target i32)
    (block $done
      (loop $each
        (br_if $done (i32.eq (local.get $pairs) (local.get $end)))
        (local.set $target (i32.add (local.get $panel) (i32.shl (i32.load (local.get $pairs)) (i32.const 7))))
        (call $sum (local.get $target) (local.get $target)
          (i32.add (local.get $panel) (i32.shl (i32.load offset=4 (local.get $pairs)) (i32.const 7))))
        (local.set $pairs (i32.add (local.get $pairs) (i32.const 8)))
        (br $each))))

  ;; Fills the tables from 32 row numbers at $sources: entry b of table t is the sum of the rows 8t + i
  ;; for each bit i of b. An entry is the one without its lowest bit, plus that bit's row.
  (func (export "tabulate") (param $panel i32) (param $sources i32)
    (local $entry i32)
    (loop $each
      (if (i32.and (local.get $entry) (i32.const 255))
        (then
          (call $sum
            (i32.shl (local.get $entry) (i32.const 7))
            (i32.shl (i32.and (local.get $entry) (i32.sub (local.get $entry) (i32.const 1))) (i32.const 7))
            (i32.add (local.get $panel)
              (i32.shl
                (i32.load
                  (i32.add (local.get $sources)
                    (i32.add
                      (i32.shl (i32.shr_u (local.get $entry) (i32.const 8)) (i32.const 5))
                      (i32.shl (i32.ctz (local.get $entry)) (i32.const 2)))))
                (i32.const 7))))))
      (br_if $each (i32.ne (local.tee $entry (i32.add (local.get $entry) (i32.const 1))) (i32.const 1024)))))

  ;; For each (row number, selector) pair from $pairs up to $end, adds to the row the sources that the selector's
  ;; 32 bits pick: one entry of each table. This is the method of four Russians.
  (func (export "addSelected") (param $panel i32) (param $pairs i32) (param $end i32)
    (local $row i32) (local $stop i32) (local $a i32) (local $b i32) (local $c i32) (local $d i32)
    (block $done
      (loop $each
        (br_if $done (i32.eq (local.get $pairs) (local.get $end)))
        (local.set $row (i32.add (local.get $panel) (i32.shl (i32.load (local.get $pairs)) (i32.const 7))))
        (local.set $a (i32.shl (i32.load8_u offset=4 (local.get $pairs)) (i32.const 7)))
        (local.set $b (i32.shl (i32.load8_u offset=5 (local.get $pairs)) (i32.const 7)))
        (local.set $c (i32.shl (i32.load8_u offset=6 (local.get $pairs)) (i32.const 7)))
        (local.set $d (i32.shl (i32.load8_u offset=7 (local.get $pairs)) (i32.const 7)))
        (local.set $stop (i32.add (local.get $row) (i32.const 128)))
        (loop $vectors
          (v128.store (local.get $row)
            (v128.xor (v128.load (local.get $row))
              (v128.xor
                (v128.xor (v128.load (local.get $a)) (v128.load offset=0x8000 (local.get $b)))
                (v128.xor (v128.load offset=0x10000 (local.get $c)) (v128.load offset=0x18000 (local.get $d))))))
          (v128.store offset=16 (local.get $row)
            (v128.xor (v128.load offset=16 (local.get $row))
              (v128.xor
                (v128.xor (v128.load offset=16 (local.get $a)) (v128.load offset=0x8010 (local.get $b)))
                (v128.xor (v128.load offset=0x10010 (local.get $c)) (v128.load offset=0x18010 (local.get $d))))))
          (local.set $a (i32.add (local.get $a) (i32.const 32)))
          (local.set $b (i32.add (local.get $b) (i32.const 32)))
          (local.set $c (i32.add (local.get $c) (i32.const 32)))
          (local.set $d (i32.add (local.get $d) (i32.const 32)))
          (br_if $vectors (i32.ne (local.tee $row (i32.add (local.get $row) (i32.const 32))) (local.get $stop))))
        (local.set $pairs (i32.add (local.get $pairs) (i32.const 8)))
        (br $each)))))
