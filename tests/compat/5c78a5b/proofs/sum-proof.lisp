; sum returns the sum of its array, modulo 2^32.

(in-package "ACL2")

(include-book "sum-lemmas")
(include-book "ll2acl2/rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))

(defun sum-list (items)
  (if (endp items)
      0
    (+ (nfix (car items)) (sum-list (cdr items)))))

(defthm loop-adds-the-rest
  (implies (and (i32_p total) (natp i) (i64_p n) (natp items)
                (< i n) (not (equal done 1)))
           (equal (val 0 (sum_step_0_while done total i n items st))
                  (bits (+ total
                           (sum-list (lift-array 4 (- n i) (+ items (* 4 i))
                                                 (mem st))))
                        31 0)))
  :hints (("Goal" :induct (sum_step_0_while done total i n items st)
                  :in-theory (enable sum_step_0))))

(defthm sum-is-correct
  (implies (and (i64_p items) (i64_p n))
           (equal (retval (sum items n st))
                  (bits (sum-list (lift-array 4 n items (mem st))) 31 0))))
